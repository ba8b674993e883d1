#include "machines/backchain/backchain.h"

#include "machines/builtins/solve.h"
#include "machines/shared/arithmetic.h"
#include "machines/shared/driver.h"

namespace semrun::backchain {
namespace {

Rule stuck(State& state) {
    state.premise = Blocked{};
    return Rule::stuck;
}

//  D ∈ Γ    Γ, [D] →FL P
//  ─────────────────────  FLC
//         Γ →C P
Rule flc(State& state, Term atom, Cursor clauses) {
    const auto [clause, body, before] = resolve_first(state.bindings, arguments(atom), clauses);
    if (clause == nullptr) return stuck(state);
    if (clauses) state.untried.save({atom, clauses, state.waiting}, before);
    state.premise = LeftFocus{clause->slots(), body, clause->is_fact()};
    state.details.clause = clause->number;
    return Rule::flc;
}

//    Γ, [D(t)] →FL P
//  ───────────────────  ∀L
//  Γ, [∀x. D(x)] →FL P
Rule forall_left(LeftFocus& focus) {
    --focus.quantifiers;
    return Rule::forall_left;
}

//
//  ────────────  id
//  Γ, [P] →FL P
Rule id(State& state) {
    state.premise = Closed{};
    return Rule::id;
}

//     Γ →FR [G]
//  ────────────────  ⊃L
//  Γ, [G ⊃ P] →FL P
Rule implies_left(State& state, const LeftFocus& focus) {
    state.premise = RightFocus{focus.body.build(state.heap())};
    return Rule::implies_left;
}

//  Γ →FR [G₁]    Γ →FR [G₂]
//  ────────────────────────  ∧R
//      Γ →FR [G₁ ∧ G₂]
Rule and_right(State& state, Term goal) {
    const auto [first, second] = state.in_order(goal);
    state.premise = RightFocus{first};
    state.waiting = push(second, state.waiting, state.heap());
    return Rule::and_right;
}

//
//  ─────────  ⊤R
//  Γ →FR [⊤]
Rule top_right(State& state) {
    state.premise = Closed{};
    return Rule::top_right;
}

//    Γ →FR [G(t)]
//  ────────────────  ∃R
//  Γ →FR [∃x. G(x)]
Rule exists_right(State& state, Term goal) {
    state.premise = RightFocus{goal.arg(1)};
    return Rule::exists_right;
}

//   Γ →C P
//  ─────────  CFR
//  Γ →FR [P]
Rule cfr(State& state, Term atom) {
    state.premise = Choice{atom};
    return Rule::cfr;
}

//    Γ →FR [G₁]
//  ───────────────  ∨R₁
//  Γ →FR [G₁ ∨ G₂]
Rule or_right_1(State& state, Term goal) {
    state.untried.save({goal, {}, state.waiting});
    state.premise = RightFocus{goal.arg(0)};
    return Rule::or_right_1;
}

//    Γ →FR [G₂]
//  ───────────────  ∨R₂
//  Γ →FR [G₁ ∨ G₂]
Rule or_right_2(State& state, Term goal) {
    state.premise = RightFocus{goal.arg(1)};
    return Rule::or_right_2;
}

//
//  ─────────────  ≐R
//  Γ →FR [t ≐ t]
Rule equal_right(State& state, Term goal) {
    if (!state.bindings.unify(goal.arg(0), goal.arg(1))) return stuck(state);
    state.premise = Closed{};
    return Rule::equal_right;
}

//   E holds
//  ─────────  arithR
//  Γ →FR [E]
Rule arithmetic_right(State& state, Term goal) {
    if (!solve_arithmetic({goal}, *state.procedure_of(goal), state.program, state.bindings)) {
        return stuck(state);
    }
    state.premise = Closed{};
    return Rule::arithmetic_right;
}

//   P holds                    P stands for B    Γ →FR [B]
//  ─────────  built-inR        ───────────────────────────  built-inR      for a grammar body
//  Γ →FR [P]                            Γ →FR [P]
Rule builtin_right(State& state, Term goal, Term progress = {}) {
    const Solved solved = solve_builtin(state, goal, {progress});
    if (!solved.next) return stuck(state);
    if (solved.rest) state.untried.save({goal, {}, state.waiting, solved.rest.term}, solved.before);
    state.premise = Closed{};
    if (has_premise(state.meaning_of(goal))) state.premise = RightFocus{solved.next};
    return Rule::builtin_right;
}

/// No rule applies once the two sides of an open dif have become the same.
Rule dif_fails(State& state) {
    state.premise = Blocked{};
    return Rule::dif_fails;
}

Rule focus_right(State& state, Term goal) {
    switch (state.meaning_of(goal)) {
        case Meaning::clauses: return cfr(state, goal);
        case Meaning::conjunction: return and_right(state, goal);
        case Meaning::truth: return top_right(state);
        case Meaning::existential: return exists_right(state, goal);
        case Meaning::disjunction:
            return is_if_then_else(goal) ? builtin_right(state, goal) : or_right_1(state, goal);
        case Meaning::equality: return equal_right(state, goal);
        case Meaning::evaluation:
        case Meaning::comparison: return arithmetic_right(state, goal);
        case Meaning::falsehood: return stuck(state);  // There is no ⊥R.
        default: return builtin_right(state, goal);
    }
}

Rule focus_left(State& state, LeftFocus& focus) {
    if (focus.quantifiers > 0) return forall_left(focus);
    return focus.is_fact ? id(state) : implies_left(state, focus);
}

Rule next_open_premise(State& state) {
    if (state.waiting != empty_stack) return focus_right(state, pop(state.waiting));
    state.premise = Blocked{};
    return Rule::answer;
}

Rule choose_again(State& state) {
    while (!state.untried.empty()) {
        const auto [goal, clauses, waiting, progress] = state.untried.resume();
        state.waiting = waiting;
        if (progress) return builtin_right(state, goal, progress);
        const Rule rule = clauses ? flc(state, goal, clauses) : or_right_2(state, goal);
        if (rule != Rule::stuck) return rule;
    }
    return Rule::exhausted;
}

}  // namespace

Rule step(State& state) {
    auto* const premise = &state.premise;
    if (auto* left = std::get_if<LeftFocus>(premise)) return focus_left(state, *left);
    if (!std::holds_alternative<Blocked>(*premise) && !state.differences_hold())
        return dif_fails(state);
    if (const auto* right = std::get_if<RightFocus>(premise))
        return focus_right(state, right->goal);
    if (const auto* choice = std::get_if<Choice>(premise)) {
        return flc(state, choice->atom, state.clauses_for(choice->atom));
    }
    return std::holds_alternative<Closed>(*premise) ? next_open_premise(state)
                                                    : choose_again(state);
}

State::State(World& in, const Clause& query, const RunSettings& settings)
    : Run(in, query, settings), premise(RightFocus{query_goal(query).build(heap())}) {}

void Untried::keep(Collector& collector) {
    collector.keep(goal);
    collector.keep(waiting);
    collector.keep(progress);
}

void State::keep(Collector& collector) {
    if (auto* choice = std::get_if<Choice>(&premise)) collector.keep(choice->atom);
    if (auto* right = std::get_if<RightFocus>(&premise)) collector.keep(right->goal);
    if (auto* left = std::get_if<LeftFocus>(&premise)) collector.keep(left->body);
    collector.keep(waiting);
    untried.keep(collector);
}

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings) {
    return drive<State>(world, query, settings, [](State& state) { return step(state); });
}

}  // namespace semrun::backchain
