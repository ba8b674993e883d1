#include "semrun/analysis/forecast/shapes.h"

#include <algorithm>

#include "semantics/terms/inspect.h"
#include "semantics/terms/rename.h"

namespace semrun::forecast {
namespace {

constexpr std::size_t most_subterms = 4000;

/// Anti-unification: each pair of subterms that differ becomes a variable.
class Joiner {
public:
    struct Difference {
        Term left, right, variable;
    };

    explicit Joiner(Scene& scene) : scene_(scene) {}

    // The recursion is no deeper than `depth`.
    Term common(Term left, Term right, int depth) {
        if (left.known_ground() && left == right) return left;
        if (++size > most_subterms || depth == 0 || !left.is_compound() ||
            !right.is(left.functor()))
            return variable_for(left, right);
        std::vector<Term> args(left.arity());
        for (std::size_t i = 0; i < args.size(); ++i)
            args[i] = common(left.arg(i), right.arg(i), depth - 1);
        return scene_.arena.compound(left.name(), args);
    }

    Sort sort_for(const Difference& pair, Shapes::Bounds bounds) const {
        const auto stays_free = [&](Term side) {
            return scene_.has_sort<Free>(side) && occurrences_.at(side) == 1;
        };
        if (stays_free(pair.left) && stays_free(pair.right)) return Free{};
        // Were one of them also paired with another, to bind this variable might bind that one.
        const auto is_rival = [&](const Difference& other) {
            return &other != &pair && are_unbound(other) &&
                   (other.left == pair.left || other.right == pair.right);
        };
        if (are_unbound(pair) && std::ranges::none_of(differences, is_rival)) return Shared{};
        const std::optional<Range> left = scene_.range_of(pair.left);
        const std::optional<Range> right = scene_.range_of(pair.right);
        if (left && right)
            return bounds == Shapes::Bounds::hull ? left->hull(*right) : left->widened(*right);
        for (const Term side : {pair.left, pair.right}) {
            const std::optional<Chain> chain = chain_of(side);
            if (chain && scene_.is_of(pair.left, *chain) && scene_.is_of(pair.right, *chain))
                return *chain;
        }
        return Any{};
    }

    std::vector<Difference> differences;
    std::size_t size = 0;

private:
    Term variable_for(Term left, Term right) {
        for (const Difference& old : differences) {
            const bool is_other = left.is_variable() && old.left != left;
            if (!is_other && identical(old.left, left) && identical(old.right, right))
                return old.variable;
        }
        for (const Term side : {left, right}) {
            for (const Term variable : variables_of(side)) ++occurrences_[variable];
        }
        return differences.emplace_back(Difference{left, right, scene_.arena.variable()}).variable;
    }

    bool are_unbound(const Difference& pair) const {
        return scene_.is_unbound(pair.left) && scene_.is_unbound(pair.right);
    }

    std::optional<Chain> chain_of(Term term) const {
        const Term end = term.is_compound() ? spine_of(term, term.functor()).end : term;
        if (scene_.has_sort<Chain>(end)) return std::get<Chain>(scene_.sort_of(end));
        if (!term.is_compound() || (!end.is_atom() && !end.is_small())) return std::nullopt;
        return Chain{term.functor(), end};
    }

    Scene& scene_;
    std::unordered_map<Term, std::size_t, TermHash> occurrences_;  ///< in how many differences
};

}  // namespace

void Shapes::charge(std::uint64_t amount) {
    work_ += amount;
    if (work() > last_work_) throw Unforeseeable{};
}

Shape Shapes::freeze(Term term, const Scene& scene) {
    Entry made{terms_.intern(term), {}};
    charge(4);
    const std::vector<Term> variables = variables_of(term);
    made.sorts.reserve(variables.size());
    for (const Term variable : variables) made.sorts.push_back(scene.sort_of(variable));
    std::vector<Shape>& alike = by_term_[made.term];
    for (const Shape old : alike) {
        if (entry(old).sorts == made.sorts) return old;
    }
    entries_.push_back(std::move(made));
    return alike.emplace_back(static_cast<Shape>(entries_.size() - 1));
}

Term Shapes::thaw(Shape shape, Scene& scene) {
    const auto& [stored, sorts] = entry(shape);
    charge(4 + sorts.size());
    const Term term = rename_apart(stored, scene.arena);
    const std::vector<Term> variables = variables_of(term);
    for (std::size_t i = 0; i < variables.size(); ++i) {
        if (!std::holds_alternative<Free>(sorts[i])) scene.sorts_.emplace(variables[i], sorts[i]);
    }
    return term;
}

Shape Shapes::join(Shape earlier, Shape later, Bounds bounds, int depth) {
    Scene scene;
    Joiner joiner(scene);
    const Term left = thaw(earlier, scene);
    const Term term = joiner.common(left, thaw(later, scene), depth);
    charge(joiner.size + joiner.differences.size() * joiner.differences.size() / 16);
    for (const Joiner::Difference& pair : joiner.differences)
        *pair.variable.cell() = scene.variable(joiner.sort_for(pair, bounds));
    return freeze(term, scene);
}

Shape Shapes::outline(Shape shape, int depth) {
    Scene scene;
    const Term term = thaw(join(shape, shape, Bounds::hull, depth), scene);
    for (auto& [variable, sort] : scene.sorts_) {
        if (std::holds_alternative<Chain>(sort)) sort = Any{};
    }
    return freeze(term, scene);
}

std::uint64_t Shapes::likeness_key(Shape shape, const Likeness& likeness) const {
    const auto& [whole, sorts] = entry(shape);
    const std::vector<Term> variables = variables_of(whole);
    const auto is_counter = [&](Term term, int depth) {
        if (!term.is_variable()) return term.is_integer() && depth <= likeness.counter_depth;
        const auto index = std::ranges::find(variables, term) - variables.begin();
        return std::holds_alternative<Range>(sorts[static_cast<std::size_t>(index)]);
    };
    std::uint64_t key = 0;
    std::vector<std::pair<Term, int>> parts{{whole, 0}};
    for (std::size_t next = 0; next < std::min(parts.size(), most_subterms); ++next) {
        const auto [term, depth] = parts[next];
        std::uint64_t mark = term.is_compound() ? term.functor().bits() : term.word();
        if (term.is_variable()) mark = 1;
        if (is_counter(term, depth)) mark = 2;
        key = (key ^ key >> 29U ^ mark) * 0x9E3779B97F4A7C15U;
        if (depth == likeness.depth) continue;
        for (const Term argument : term.args()) parts.emplace_back(argument, depth + 1);
    }
    return key;
}

std::size_t Shapes::size(Shape shape) const {
    std::vector<Term> parts{entry(shape).term};
    for (std::size_t next = 0; next < parts.size() && parts.size() < most_subterms; ++next) {
        const std::span<Term> arguments = parts[next].args();
        parts.insert(parts.end(), arguments.begin(), arguments.end());
    }
    return std::min(parts.size(), most_subterms);
}

}  // namespace semrun::forecast
