#include "semrun/analysis/forecast/sketch.h"

#include <algorithm>

#include "semantics/terms/inspect.h"
#include "semantics/terms/pair_walk.h"

namespace semrun::forecast {

Spine spine_of(Term term, std::optional<Functor> link) {
    std::size_t length = 0;
    for (; term.is_compound() && (!link || term.is(*link)); ++length)
        term = term.arg(term.arity() - 1);
    return {length, term};
}

Term Sketch::variable(const Sort& sort) {
    const Range* const range = std::get_if<Range>(&sort);
    if (range != nullptr && range->low == range->high)
        return Term::small(static_cast<std::int64_t>(range->low));
    const Term made = arena.variable();
    if (!std::holds_alternative<Free>(sort)) sorts_.emplace(made, sort);
    return made;
}

Sort Sketch::sort_of(Term variable) const {
    const auto found = sorts_.find(variable);
    return found != sorts_.end() ? found->second : Free{};
}

std::optional<Range> Sketch::range_of(Term term) const {
    if (term.is_integer()) return Range::of(term);
    if (!has_sort<Range>(term)) return std::nullopt;
    return std::get<Range>(sort_of(term));
}

bool Sketch::is_of(Term term, const Chain& chain) const {
    const Term end = spine_of(term, chain.link).end;
    return end == chain.end || (end.is_variable() && sort_of(end) == Sort(chain));
}

bool Sketch::is_open_list(Term term) const {
    const Term end = spine_of(term, any_list.link).end;
    return is_unbound(end) || (end.is_variable() && sort_of(end) == Sort(Any{true}));
}

bool Sketch::is_exact(Term term) const {
    return std::ranges::all_of(variables_of(term), [&](Term each) { return has_sort<Free>(each); });
}

Truth Sketch::unify(Term left, Term right, OccursCheck check) {
    Truth truth = Truth::always;
    for (PairWalk walk(left, right); !walk.done();) {
        auto [vague, other] = walk.next();
        if (vague == other || walk.open(vague, other) || same_box(vague, other)) continue;
        if (!vague.is_variable() ||
            (other.is_variable() && sort_of(other).index() < sort_of(vague).index()))
            std::swap(vague, other);
        if (!vague.is_variable()) return Truth::never;
        if (other.is_compound() && occurs_in(vague, other)) {
            if (check == OccursCheck::off) throw Unforeseeable{};
            return Truth::never;
        }
        if (has_sort<Shared>(vague)) {
            truth = std::min(truth, share(other));
        } else if (!has_sort<Free>(vague)) {
            if (!confine(other, sort_of(vague))) return Truth::never;
            truth = Truth::maybe;
        }
        *vague.cell() = other;
    }
    return truth;
}

/// The term takes the place of a Shared variable. Gives whether the occurs check lets it.
Truth Sketch::share(Term term) {
    for (auto& [variable, sort] : sorts_) {
        if (std::holds_alternative<Any>(sort)) sort = Any{};
    }
    Truth truth = Truth::always;
    for (const Term each : variables_of(term)) {
        if (has_sort<Any>(each) || has_sort<Chain>(each)) truth = Truth::maybe;
        sorts_.try_emplace(each, Shared{});
    }
    return truth;
}

/// Makes the term stand only for what is of that sort too. False if nothing is.
bool Sketch::confine(Term term, const Sort& sort) {
    if (const Range* const range = std::get_if<Range>(&sort)) {
        const std::optional<Range> own = range_of(term);
        if (!own || own->meet(*range).empty()) return false;
        if (term.is_variable()) *term.cell() = variable(own->meet(*range));
        return true;
    }
    // It meets a term that is not known. That may bind its variables, and any in the unknown term.
    share(term);
    for (auto& [variable, own] : sorts_) {
        if (std::holds_alternative<Shared>(own)) own = Any{};
    }
    const Chain* const chain = std::get_if<Chain>(&sort);
    if (chain == nullptr) return true;
    const Term end = spine_of(term, chain->link).end;
    if (has_sort<Any>(end)) sorts_.at(end) = *chain;
    return is_of(end, *chain) || unify(end, chain->end) != Truth::never;
}

}  // namespace semrun::forecast
