#include "semrun/testing/properties/model.h"

#include <algorithm>
#include <span>
#include <utility>

namespace semrun {
namespace {

struct OutOfFragment {};

constexpr auto by_stratum = std::to_array<std::string_view>({"r", "q", "p", "t"});

using Counts = std::array<int, variables_in_a_clause>;

void count_variables(const Node& node, Counts& counts) {
    if (node.kind == Node::Kind::variable) ++counts.at(static_cast<std::size_t>(node.number));
    for (const Node& arg : node.args) count_variables(arg, counts);
}

Counts counts_in(std::span<const Node> nodes) {
    Counts counts{};
    for (const Node& node : nodes) count_variables(node, counts);
    return counts;
}

bool is_collector(const Node& goal) {
    return goal.is("findall", 3) || goal.is("bagof", 3) || goal.is("forall", 2);
}

/// Counts the occurrences that the outermost collectors use for themselves.
void count_collected(const Node& goal, Counts& counts) {
    if (!is_collector(goal)) {
        for (const Node& arg : goal.args) count_collected(arg, counts);
        return;
    }
    const Counts inside = counts_in(std::span(goal.args).first(2));
    const Counts in_template = counts_in(std::span(goal.args).first(1));
    for (std::size_t i = 0; i < counts.size(); ++i) {
        if (!goal.is("bagof", 3) || in_template.at(i) > 0) counts.at(i) += inside.at(i);
    }
}

}  // namespace

/// Reads one clause, or the query, as a formula of first-order logic.
class BruteForceModel::Translation {
public:
    using Kind = Formula::Kind;

    /// `head` is null for the query.
    Translation(const Node* head, const Node& body) : is_query_(head == nullptr) {
        count_variables(body, everywhere_);
        if (head != nullptr) count_variables(*head, everywhere_);
        count_collected(body, collected_);
        stratum_ = head != nullptr ? stratum_of(*head) : by_stratum.size();
    }

    static std::size_t stratum_of(const Node& atom) {
        return static_cast<std::size_t>(std::ranges::find(by_stratum, atom.name) -
                                        by_stratum.begin());
    }

    Formula atom(const Node& node) const {
        Formula made{.kind = Kind::atom, .predicate = node.name};
        for (const Node& arg : node.args) made.terms.push_back(term(arg));
        return made;
    }

    Formula goal(const Node& node) {
        const std::span<const Node> args = node.args;
        if (node.is(",", 2) || node.is("->", 2) || node.is("*->", 2))
            return both(goal(args[0]), goal(args[1]));
        if (node.is("once", 1)) return goal(args[0]);
        if (node.is("\\+", 1)) return no(exists(locals(args), negated(args[0])));
        if (node.is("\\=", 2)) return no(exists(locals(args), same(args[0], args[1])));
        if (is_collector(node)) return collector(node);
        if (!node.is(";", 2)) return test(node);
        if (!args[0].is("->", 2) && !args[0].is("*->", 2))
            return {Kind::either, {goal(args[0]), goal(args[1])}};
        const unsigned own = locals(args.first(1));
        return {Kind::either,
                {exists(own, goal(args[0])),
                 both(no(exists(own, negated(args[0].args[0]))), goal(args[1]))}};
    }

private:
    static Formula both(Formula a, Formula b) { return {Kind::both, {std::move(a), std::move(b)}}; }
    static Formula no(Formula a) { return {Kind::negation, {std::move(a)}}; }
    static Formula exists(unsigned bound, Formula a) {
        return {Kind::exists, {std::move(a)}, bound};
    }
    Formula same(const Node& a, const Node& b) const {
        return {.kind = Kind::same, .terms = {term(a), term(b)}};
    }

    static int term(const Node& node) {
        if (node.kind == Node::Kind::variable && node.number < static_cast<int>(variables))
            return -1 - node.number;
        if (!node.is("a", 0) && !node.is("b", 0) && !node.is("c", 0)) throw OutOfFragment();
        return node.name.front() - 'a';
    }

    Formula negated(const Node& node) {
        ++negations_;
        Formula inner = goal(node);
        --negations_;
        return inner;
    }

    /// The variables that occur only in these parts. The query asks for all of its own.
    unsigned locals(std::span<const Node> parts, bool collects = false) const {
        const Counts inside = counts_in(parts);
        unsigned found = 0;
        for (std::size_t i = 0; i < variables && (collects || !is_query_); ++i) {
            if (inside.at(i) > 0 && inside.at(i) == everywhere_.at(i)) found |= 1U << i;
        }
        return found;
    }

    Formula collector(const Node& node) {
        const std::span<const Node> args = node.args;
        unsigned own = locals(args.first(2), true);
        const Counts inside = counts_in(args.first(2));
        for (std::size_t i = 0; i < variables && collectors_ == 0; ++i) {
            if (inside.at(i) > 0 && collected_.at(i) == everywhere_.at(i)) own |= 1U << i;
        }
        ++collectors_;
        Formula sought = negated(args[1]);
        if (node.is("forall", 2))
            sought = both(negated(args[0]), no(exists(locals(args.subspan(1), true), sought)));
        --collectors_;
        const bool lists_anything = node.is("bagof", 3) && args[2].kind == Node::Kind::variable &&
                                    everywhere_.at(static_cast<std::size_t>(args[2].number)) == 1 &&
                                    !is_query_;
        if (lists_anything) return exists(own, sought);
        if (node.is("forall", 2) || (node.is("findall", 3) && args[2].is("[]", 0)))
            return no(exists(own, sought));
        throw OutOfFragment();
    }

    Formula test(const Node& node) const {
        const std::span<const Node> args = node.args;
        if (node.is("true", 0) || node.is("!", 0)) return {Kind::yes};
        if (node.is("fail", 0) || node.is("var", 1)) return {Kind::no};
        if (node.is("atom", 1) || node.is("nonvar", 1)) return same(args[0], args[0]);
        if (node.is("=", 2) || node.is("==", 2)) return same(args[0], args[1]);
        if (node.is("dif", 2) || node.is("\\==", 2)) return no(same(args[0], args[1]));
        if (node.is("memberchk", 2)) {
            Formula any{Kind::no};
            const Node* rest = &args[1];
            for (; rest->is(".", 2); rest = &rest->args[1])
                any = {Kind::either, {any, same(args[0], rest->args[0])}};
            if (rest->is("[]", 0)) return any;
        }
        if (stratum_of(node) == by_stratum.size() ||
            stratum_of(node) + (negations_ > 0 ? 1 : 0) > stratum_)
            throw OutOfFragment();
        return atom(node);
    }

    bool is_query_;
    std::size_t stratum_;
    Counts everywhere_{}, collected_{};
    int negations_ = 0, collectors_ = 0;  ///< around the goal in hand
};

std::optional<BruteForceModel> BruteForceModel::of(const Case& source) try {
    BruteForceModel model(Translation(nullptr, source.query).goal(source.query));
    for (const std::string_view predicate : by_stratum) {
        std::uint64_t& rows = model.rows_[predicate];
        for (std::uint64_t before = ~rows; std::exchange(before, rows) != rows;) {
            for (const CaseClause& clause : source.clauses) {
                if (clause.head.name != predicate) continue;
                Translation translation(&clause.head, clause.body);
                const Formula head = translation.atom(clause.head);
                const Formula body = translation.goal(clause.body);
                const Counts used = counts_in(std::array{clause.head, clause.body});
                const unsigned which =
                    (used[0] > 0 ? 1U : 0U) | (used[1] > 0 ? 2U : 0U) | (used[2] > 0 ? 4U : 0U);
                any_valuation({}, which, [&](const Valuation& valuation) {
                    const std::uint64_t row = std::uint64_t{1} << row_of(head, valuation);
                    if ((rows & row) == 0 && model.holds(body, valuation)) rows |= row;
                    return false;
                });
            }
        }
    }
    return model;
} catch (const OutOfFragment&) {
    return std::nullopt;
}

int BruteForceModel::row_of(const Formula& atom, const Valuation& valuation) {
    int row = 0;
    for (const int term : atom.terms)
        row = row * individuals +
              (term >= 0 ? term : valuation.at(static_cast<std::size_t>(-1 - term)));
    return row;
}

bool BruteForceModel::holds(const Formula& formula, const Valuation& valuation) const {
    const std::vector<Formula>& parts = formula.parts;
    switch (formula.kind) {
        using enum Formula::Kind;
        case yes: return true;
        case no: return false;
        case atom: return (rows_.at(formula.predicate) >> row_of(formula, valuation) & 1U) != 0;
        case same: return row_of(formula, valuation) % (individuals + 1) == 0;  // the diagonal
        case both: return holds(parts[0], valuation) && holds(parts[1], valuation);
        case either: return holds(parts[0], valuation) || holds(parts[1], valuation);
        case negation: return !holds(parts[0], valuation);
        case exists: break;
    }
    return any_valuation(valuation, formula.bound,
                         [&](const Valuation& each) { return holds(parts[0], each); });
}

}  // namespace semrun
