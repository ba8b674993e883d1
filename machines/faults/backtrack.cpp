// Wrong rules for `backtrack`.
#include "machines/backtrack/backtrack.h"

#include "machines/faults/families.h"
#include "semantics/terms/inspect.h"

namespace semrun::backtrack {
namespace {

bool is_at(const State& state, Meaning meaning) {
    return state.goal.first == nullptr && state.meaning_of(state.goal.term) == meaning;
}

//    B / S / F
//  ─────────────  incorrect      where B may be a goal with the stack that it was saved with
//  ⊥ / S / B ∨ F
Rule fail_keeps_stack(State& state) {
    if (!is_at(state, Meaning::falsehood) || state.failure.empty()) return step(state);
    const Term stack = state.stack;
    Term* const top = state.heap().top();
    const Rule rule = step(state);
    state.heap().release(top);  // S is newer than the alternative, and has to stay.
    state.stack = state.heap().list(list_parts(state.stack).items, stack);
    return rule;
}

//  A / S / B ∨ F
//  ─────────────  incorrect
//  A ∨ B / S / F
Rule or_forgets_stack(State& state) {
    const Rule rule = fail_keeps_stack(state);
    if (rule == Rule::disjunction) state.failure.newest().stack = empty_stack;
    return rule;
}

Rule or_right_first(State& state) {
    if (is_at(state, Meaning::disjunction)) {
        state.goal.term =
            state.heap().compound(known(";"), {state.goal.term.arg(1), state.goal.term.arg(0)});
    }
    return step(state);
}

Rule fail_skips_alternative(State& state) {
    if (is_at(state, Meaning::falsehood) && state.failure.size() > 1)
        state.failure.keep_oldest(state.failure.size() - 1);
    return step(state);
}

Rule true_empties_stack(State& state) {
    const Rule rule = step(state);
    if (rule == Rule::truth) state.stack = empty_stack;
    return rule;
}

Rule unequal_succeeds(State& state) {
    const Rule rule = step(state);
    if (rule != Rule::unequal) return rule;
    state.goal = {known("true")};
    return Rule::equal;
}

}  // namespace
}  // namespace semrun::backtrack

namespace semrun {

std::vector<Fault> backtrack_faults() {
    using namespace backtrack;
    return {
        faulty("or-forgets-stack",
               "the two incorrect rules of §5.4: ∨ saves B without S, and ⊥ keeps its own S",
               or_forgets_stack),
        faulty("fail-keeps-stack", "the second of them alone: ⊥ keeps its own S", fail_keeps_stack),
        faulty("or-right-first", "∨ tries its right side first", or_right_first),
        faulty("fail-skips-alternative", "⊥ passes over the newest alternative",
               fail_skips_alternative),
        faulty("true-empties-stack", "⊤ takes the next goal and drops the rest of S",
               true_empties_stack),
        faulty("unequal-succeeds", "an equation holds even if its sides do not unify",
               unequal_succeeds),
    };
}

}  // namespace semrun
