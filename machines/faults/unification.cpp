// Wrong unification and wrong bindings, on `prolog`.
#include <map>

#include "machines/faults/families.h"
#include "machines/prolog/prolog.h"

namespace semrun::prolog {
namespace {

bool is_at(const State& state, Meaning meaning) {
    return state.meaning_of(state.goal.term()) == meaning;
}

Term side(State& state, std::size_t index) {
    return state.goal.closure.arg(index).build(state.heap());
}

Rule step_with_check(State& state, bool check) {
    state.bindings.occurs_check =
        check ? state.world.syntax().flags.occurs_check : OccursCheck::off;
    return step(state);
}

Rule no_occurs_check_in_heads(State& state) {
    return step_with_check(state,
                           !is_at(state, Meaning::clauses) && !is_at(state, Meaning::falsehood));
}

Rule occurs_check_one_way(State& state) {
    return step_with_check(state,
                           !is_at(state, Meaning::equality) || !side(state, 1).is_variable());
}

Rule unify_skips_last_argument(State& state) {
    if (!is_at(state, Meaning::equality)) return step(state);
    const Term left = side(state, 0);
    const Term right = side(state, 1);
    if (!left.is_compound() || !right.is(left.functor())) return step(state);
    const auto clipped = [&](Term term) {
        return state.heap().compound(term.name(), term.args().first(term.arity() - 1));
    };
    state.goal = {
        {state.heap().compound(state.goal.term().name(), {clipped(left), clipped(right)})}};
    return step(state);
}

Rule unifier_too_specific(State& state) {
    if (is_at(state, Meaning::equality) && side(state, 0).is_variable() &&
        side(state, 1).is_variable()) {
        state.bindings.bind(side(state, 0), known("[]"));
    }
    return step(state);
}

Rule apart_keeps_bindings(State& state) {
    if (!is_at(state, Meaning::disequality) ||
        state.bindings.unifiable(side(state, 0), side(state, 1)))
        return step(state);
    state.bindings.unify(side(state, 0), side(state, 1));
    state.goal = top;
    return Rule::apart;
}

Rule binding_survives(State& state) {
    if (!is_at(state, Meaning::falsehood) || state.bindings.trail.empty()) return step(state);
    Term* const cell = state.bindings.trail.back();
    const Term value = *cell;
    const Rule rule = step(state);
    // Any other value was freed with the branch.
    const bool constant = value.is_atom() || value.is_small();
    if (constant && cell < state.heap().top() && *cell == Term::variable(cell))
        state.bindings.bind(Term::variable(cell), value);
    return rule;
}

Rule index_skips_variables(State& state) {
    const bool keyed = is_at(state, Meaning::clauses) && state.goal.term().is_compound() &&
                       !side(state, 0).is_variable();
    const std::size_t before = state.failure.size();
    const Rule rule = step(state);
    if (keyed && rule == Rule::atom && state.failure.size() > before &&
        state.failure.newest().clauses->key == Key::any) {
        state.failure.keep_oldest(before);
    }
    return rule;
}

/// Has a variable for each clause, which is bound to the values of the clause's first use.
struct Unrenamed : State {
    static constexpr std::size_t library_clauses = 64;

    Unrenamed(World& in, const Clause& query, const RunSettings& settings)
        : State(in, query, settings),
          uses(heap().compound(known("$record"),
                               heap().variables(program.clauses().size() + library_clauses))) {}
    void keep(Collector& collector) {
        State::keep(collector);
        collector.keep(uses);
    }

    Term uses;
    std::map<const Clause*, std::size_t> places;
};

Rule clause_not_renamed(Unrenamed& state) {
    const Procedure* const procedure = state.procedure_of(state.goal.term());
    const Rule rule = step(state);
    if (rule != Rule::atom || !state.goal.closure.values) return rule;
    const Clause* const clause =
        procedure->clauses[static_cast<std::size_t>(state.details.clause) - 1];
    const std::size_t place = state.places.try_emplace(clause, state.places.size()).first->second;
    if (place < state.uses.args().size() &&
        !state.bindings.unify(state.uses.arg(place), state.goal.closure.values))
        state.goal = bottom;
    return rule;
}

}  // namespace
}  // namespace semrun::prolog

namespace semrun {

std::vector<Fault> unification_faults() {
    using namespace prolog;
    return {
        faulty("no-occurs-check-in-heads", "a clause's head is unified without the occurs check",
               no_occurs_check_in_heads),
        faulty("occurs-check-one-way", "X = f(X) is checked, and f(X) = X is not",
               occurs_check_one_way),
        faulty("unify-skips-last-argument", "= ignores the last arguments of two compounds",
               unify_skips_last_argument),
        faulty("unifier-too-specific", "X = Y binds both to [], a unifier that is not most general",
               unifier_too_specific),
        faulty("apart-keeps-bindings", "\\= keeps what its failed unification had bound",
               apart_keeps_bindings),
        faulty("binding-survives", "the newest binding is not undone on backtracking",
               binding_survives),
        faulty("index-skips-variables",
               "indexing misses a later clause whose first argument is a variable",
               index_skips_variables),
        faulty("clause-not-renamed", "all uses of a clause share its variables",
               clause_not_renamed),
    };
}

}  // namespace semrun
