// The right rules.
#include "machines/linear/rules.h"
#include "machines/shared/arithmetic.h"

namespace semrun::linear {
namespace {

//  Δ₀ \ Δ₁ →v G₁    Δ₁ \ Δ₂ →w G₂
//  ──────────────────────────────  ⊗R
//      Δ₀ \ Δ₂ →v∨w G₁ ⊗ G₂
Rule tensor_right(State& state, const Closure& goal) {
    state.agenda.push(Goal{goal.arg(1)});
    state.premise = Goal{goal.arg(0)};
    return Rule::tensor_right;
}

//
//  ──────────  1R
//  Δ \ Δ →0 1
Rule one_right(State& state) { return close(state, Rule::one_right); }

//     Δ₀ \ Δ₁ →v G₁
//  ──────────────────  ⊕R₁
//  Δ₀ \ Δ₁ →v G₁ ⊕ G₂
Rule or_right_1(State& state, const Closure& goal) {
    state.save(Goal{goal});
    state.premise = Goal{goal.arg(0)};
    return Rule::or_right_1;
}

//  Δ₀ \ Δ₁ →v G₁    Δ₂ \ Δ₃ →w G₂
//  ──────────────────────────────  &R      `second` gives Δ₂, and `join` gives Δ₄
//      Δ₀ \ Δ₄ →v∧w G₁ & G₂
Rule with_right(State& state, const Closure& goal) {
    share_input(state, empty_stack, goal.arg(1));
    state.premise = Goal{goal.arg(0)};
    return Rule::with_right;
}

//
//  ──────────  ⊤R
//  Δ \ Δ →1 ⊤
Rule top_right(State& state) {
    state.usage.slack = Slack::yes;
    return close(state, Rule::top_right);
}

//  Δ₀ \ Δ₁; A →v G
//  ────────────────  ⊸R
//  Δ₀ \ Δ₁ →v A ⊸ G
Rule lolli_right(State& state, const Closure& goal) {
    state.assume(push(goal.arg(0), empty_stack, state.heap()), goal.arg(1));
    return Rule::lolli_right;
}

//  · \ · →v G
//  ───────────  !R
//  Δ \ Δ →0 !G
Rule bang_right(State& state, const Closure& goal) {
    state.agenda.push(Reopen{state.usage.slack});
    state.level = above(state.level);
    state.premise = Goal{goal.arg(0)};
    return Rule::bang_right;
}

//    Δ₀ \ Δ₁ →v G(c)
//  ───────────────────  ∀R, with c fresh
//  Δ₀ \ Δ₁ →v ∀x. G(x)
Rule forall_right(State& state, const Closure& goal) {
    state.premise = Goal{instance(state, goal, state.eigenvariables.fresh())};
    return Rule::forall_right;
}

//    Δ₀ \ Δ₁ →v G(t)
//  ───────────────────  ∃R
//  Δ₀ \ Δ₁ →v ∃x. G(x)
Rule exists_right(State& state, const Closure& goal, Form form) {
    state.premise =
        Goal{form == Form::hiding ? goal.arg(1) : instance(state, goal, state.heap().variable())};
    return Rule::exists_right;
}

//
//  ──────────────  ≐R
//  Δ \ Δ →0 t ≐ t
Rule equal_right(State& state, const Closure& goal) {
    const Term left = goal.arg(0).build(state.heap());
    const Term right = goal.arg(1).build(state.heap());
    return unify(state, left, right) ? close(state, Rule::equal_right) : stuck(state);
}

//   E holds
//  ──────────  arithR
//  Δ \ Δ →0 E
Rule arithmetic_right(State& state, const Closure& goal) {
    const bool holds = state.eigenvariables.permit([&] {
        return solve_arithmetic(goal, *state.procedure_of(goal.term), state.program,
                                state.bindings);
    });
    return holds ? close(state, Rule::arithmetic_right) : stuck(state);
}

}  // namespace

//     Δ₀ \ Δ₁ →v G₂
//  ──────────────────  ⊕R₂
//  Δ₀ \ Δ₁ →v G₁ ⊕ G₂
Rule or_right_2(State& state, const Closure& goal) {
    state.premise = Goal{goal.arg(1)};
    return Rule::or_right_2;
}

Rule prove(State& state, Closure goal) {
    switch (const Form form = state.signature.form(goal.term)) {
        case Form::negative_atom:
        case Form::positive_atom: return choose(state, goal.build(state.heap()));
        case Form::tensor: return tensor_right(state, goal);
        case Form::one: return one_right(state);
        case Form::plus: return or_right_1(state, goal);
        case Form::with: return with_right(state, goal);
        case Form::top: return top_right(state);
        case Form::lolli: return lolli_right(state, goal);
        case Form::bang: return bang_right(state, goal);
        case Form::forall: return forall_right(state, goal);
        case Form::exists:
        case Form::hiding: return exists_right(state, goal, form);
        case Form::equality: return equal_right(state, goal);
        case Form::arithmetic: return arithmetic_right(state, goal);
        default: return stuck(state);  // There is no 0R.
    }
}

}  // namespace semrun::linear
