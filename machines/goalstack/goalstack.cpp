#include "machines/goalstack/goalstack.h"

#include "machines/builtins/solve.h"
#include "machines/shared/arithmetic.h"
#include "machines/shared/driver.h"

namespace semrun::goalstack {
namespace {

using enum Judgment;

Rule go(State& state, Rule rule, Judgment premise) {
    state.judgment = premise;
    return rule;
}

Rule stuck(State& state) { return go(state, Rule::stuck, blocked); }

//  Γ →FR [G₁] · (G₂ · Ω)
//  ─────────────────────  ∧R
//   Γ →FR [G₁ ∧ G₂] · Ω
Rule and_right(State& state) {
    const auto [first, second] = state.in_order(state.goal);
    state.goal = first;
    state.omega = push(second, state.omega, state.heap());
    return Rule::and_right;
}

//     Γ →CR Ω
//  ─────────────  ⊤R
//  Γ →FR [⊤] · Ω
Rule top_right(State& state) { return go(state, Rule::top_right, choice_right); }

//  Γ →FR [G] · Ω
//  ─────────────  FRCR
//   Γ →CR G · Ω
Rule frcr(State& state) {
    state.goal = pop(state.omega);
    return go(state, Rule::frcr, focus_right);
}

//
//  ───────  CR
//  Γ →CR ε
Rule cr(State& state) { return go(state, Rule::cr, derived); }

//    Γ →FR [G(t)] · Ω
//  ────────────────────  ∃R
//  Γ →FR [∃x. G(x)] · Ω
Rule exists_right(State& state) {
    state.goal = state.goal.arg(1);
    return Rule::exists_right;
}

//   Γ →CL P · Ω
//  ─────────────  CFR
//  Γ →FR [P] · Ω
Rule cfr(State& state) { return go(state, Rule::cfr, choice_left); }

//  D ∈ Γ    Γ, [D] →FL P · Ω
//  ─────────────────────────  FLCL
//         Γ →CL P · Ω
Rule flcl(State& state, Cursor clauses) {
    const auto [clause, body, before] =
        resolve_first(state.bindings, arguments(state.goal), clauses);
    if (clause == nullptr) return stuck(state);
    if (clauses) state.forks.save({choice_left, state.goal, state.omega, clauses}, before);
    state.goal = body.build(state.heap());
    state.focus = clause;
    state.instantiated = 0;
    state.details.clause = clause->number;
    return go(state, Rule::flcl, focus_left);
}

//      Γ →CR Ω
//  ────────────────  id
//  Γ, [P] →FL P · Ω
Rule id(State& state) { return go(state, Rule::id, choice_right); }

//     Γ →FR [G] · Ω
//  ────────────────────  ⊃L
//  Γ, [G ⊃ P] →FL P · Ω
Rule implies_left(State& state) { return go(state, Rule::implies_left, focus_right); }

//    Γ, [D(t)] →FL P · Ω
//  ───────────────────────  ∀L      (unification has found t)
//  Γ, [∀x. D(x)] →FL P · Ω
Rule forall_left(State& state) {
    ++state.instantiated;
    return Rule::forall_left;
}

//    Γ →FR [G₁] · Ω
//  ───────────────────  ∨R₁
//  Γ →FR [G₁ ∨ G₂] · Ω
Rule or_right_1(State& state) {
    state.forks.save({focus_right, state.goal, state.omega});
    state.goal = state.goal.arg(0);
    return Rule::or_right_1;
}

//    Γ →FR [G₂] · Ω
//  ───────────────────  ∨R₂
//  Γ →FR [G₁ ∨ G₂] · Ω
Rule or_right_2(State& state) {
    state.goal = state.goal.arg(1);
    return go(state, Rule::or_right_2, focus_right);
}

//       Γ →CR Ω
//  ─────────────────  ≐R
//  Γ →FR [t ≐ t] · Ω
Rule equal_right(State& state) {
    if (!state.bindings.unify(state.goal.arg(0), state.goal.arg(1))) return stuck(state);
    return go(state, Rule::equal_right, choice_right);
}

//  E holds    Γ →CR Ω
//  ──────────────────  arithR
//    Γ →FR [E] · Ω
Rule arithmetic_right(State& state) {
    const Procedure& relation = *state.procedure_of(state.goal);
    if (!solve_arithmetic({state.goal}, relation, state.program, state.bindings))
        return stuck(state);
    return go(state, Rule::arithmetic_right, choice_right);
}

//  P holds    Γ →CR Ω                 P stands for B    Γ →FR [B] · Ω
//  ──────────────────  built-inR      ───────────────────────────────  built-inR
//    Γ →FR [P] · Ω                             Γ →FR [P] · Ω
Rule builtin_right(State& state, Term progress = {}) {
    const Solved solved = solve_builtin(state, state.goal, {progress});
    if (!solved.next) return stuck(state);
    if (solved.rest)
        state.forks.save({focus_right, state.goal, state.omega, {}, solved.rest.term},
                         solved.before);
    if (!has_premise(state.meaning_of(state.goal)))
        return go(state, Rule::builtin_right, choice_right);
    state.goal = solved.next;
    return go(state, Rule::builtin_right, focus_right);
}

/// No rule applies once the two sides of an open dif have become the same.
Rule dif_fails(State& state) { return go(state, Rule::dif_fails, blocked); }

Rule right_rule(State& state) {
    switch (state.meaning_of(state.goal)) {
        case Meaning::clauses: return cfr(state);
        case Meaning::conjunction: return and_right(state);
        case Meaning::truth: return top_right(state);
        case Meaning::existential: return exists_right(state);
        case Meaning::disjunction:
            return is_if_then_else(state.goal) ? builtin_right(state) : or_right_1(state);
        case Meaning::equality: return equal_right(state);
        case Meaning::evaluation:
        case Meaning::comparison: return arithmetic_right(state);
        case Meaning::falsehood: return stuck(state);  // There is no ⊥R.
        default: return builtin_right(state);
    }
}

Rule left_rule(State& state) {
    if (state.instantiated < state.focus->slots()) return forall_left(state);
    return state.focus->is_fact() ? id(state) : implies_left(state);
}

Rule take_other_fork(State& state) {
    while (!state.forks.empty()) {
        const Fork fork = state.forks.resume();
        state.goal = fork.goal;
        state.omega = fork.omega;
        if (fork.progress) return builtin_right(state, fork.progress);
        if (fork.judgment == focus_right) return or_right_2(state);
        if (flcl(state, fork.clauses) == Rule::flcl) return Rule::flcl;
    }
    return Rule::exhausted;
}

}  // namespace

Rule step(State& state) {
    if (state.judgment != focus_left && state.judgment != blocked && !state.differences_hold())
        return dif_fails(state);
    switch (state.judgment) {
        case choice_left: return flcl(state, state.clauses_for(state.goal));
        case focus_left: return left_rule(state);
        case focus_right: return right_rule(state);
        case choice_right: return state.omega == empty_stack ? cr(state) : frcr(state);
        case derived: return go(state, Rule::answer, blocked);
        case blocked: break;
    }
    return take_other_fork(state);
}

State::State(World& in, const Clause& query, const RunSettings& settings)
    : Run(in, query, settings), goal(query_goal(query).build(heap())) {}

void Fork::keep(Collector& collector) {
    collector.keep(progress);
    collector.keep(goal);
    collector.keep(omega);
}

void State::keep(Collector& collector) {
    collector.keep(goal);
    collector.keep(omega);
    forks.keep(collector);
}

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings) {
    return drive<State>(world, query, settings, [](State& state) { return step(state); });
}

}  // namespace semrun::goalstack
