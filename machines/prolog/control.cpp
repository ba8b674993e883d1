// The cut, and the constructs that are opaque to it.
#include "machines/prolog/rules.h"
#include "semantics/builtins/all_solutions.h"
#include "semantics/builtins/phrase.h"
#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"

namespace semrun::prolog {
namespace {

using Kind = Alternative::Kind;

void cut_back(State& state, Origin origin) {
    state.failure.keep_oldest(static_cast<std::size_t>(origin));
    state.details.kept = state.failure.empty() ? StepNumber::none : state.failure.newest().saved_at;
}

/// An argument of A as a goal. This is where a meta-variable has to be instantiated.
Closure goal_argument(State& state, std::size_t index) {
    Closure argument = state.goal.closure.arg(index);
    if (argument.term.is_callable() && !is_connective(argument.term)) return argument;
    const Term term = argument.build(state.heap());
    return {called_goal({&term, 1}, state.heap())};
}

/// Goes on with a goal whose cuts are local to it.
Rule enter(State& state, Rule rule, const Closure& goal) {
    return go(state, rule, {goal, state.here()});
}

}  // namespace

//  ⊤ / S / F₀
//  ──────────  !      where the cut has origin F₀
//  ! / S / F
Rule cut(State& state) {
    cut_back(state, state.goal.origin);
    return go(state, Rule::cut, top);
}

//     G / S / F
//  ───────────────  call
//  call(G) / S / F
Rule call(State& state) {
    const Term goal = state.goal.closure.build(state.heap());
    return enter(state, Rule::call, {called_goal(goal.args(), state.heap())});
}

//         G / S / F
//  ───────────────────────  call      where G is the translation of the grammar body B
//  phrase(B, L, R) / S / F
Rule phrase(State& state) {
    Arena& heap = state.heap();
    const Term goal = phrase_goal(state.goal.closure.build(heap), state.program, heap);
    return enter(state, Rule::call, {as_body(goal, heap)});
}

//    A / S / F
//  ─────────────  ∃
//  ∃x. A / S / F
Rule existential(State& state) { return enter(state, Rule::existential, goal_argument(state, 1)); }

//  G / commit(F) ∧ S / F
//  ─────────────────────  once
//     once(G) / S / F
Rule once(State& state) {
    const Closure goal = goal_argument(state, 0);
    state.stack.push(Marker::commit, state.here(), state.heap());
    return enter(state, Rule::once, goal);
}

//  C / commit(F) ∧ T ∧ S / (E ∧ S) ∨ F
//  ───────────────────────────────────  if
//        (C -> T ; E) / S / F
Rule condition(State& state, const Goal& if_then, const std::optional<Goal>& otherwise) {
    const bool soft = if_then.term().name() == known("*->");
    const Origin before = state.here();
    if (otherwise) state.save(Kind::goal, *otherwise);
    if (soft && !otherwise) state.save(Kind::spent, bottom);
    state.stack.push(if_then.arg(1), state.heap());
    state.stack.push(soft ? Marker::soft_commit : Marker::commit, before, state.heap());
    return enter(state, Rule::condition, if_then.closure.arg(0));
}

//       ⊤ / S / F₀
//  ──────────────────────  commit
//  ⊤ / commit(F₀) ∧ S / F
Rule commit(State& state, Origin origin) {
    cut_back(state, origin);
    return Rule::commit;
}

//   ⊤ / S / F without E
//  ─────────────────────  soft commit
//  ⊤ / commit(E) ∧ S / F
Rule soft_commit(State& state, Origin origin) {
    state.failure[static_cast<std::size_t>(origin)].kind = Kind::spent;
    return Rule::soft_commit;
}

//  G / refute(F) / (⊤ ∧ S) ∨ F
//  ───────────────────────────  ¬
//         \+ G / S / F
Rule negation(State& state) {
    const Closure goal = goal_argument(state, 0);
    const Origin before = state.here();
    state.save(Kind::goal, top);
    state.stack.push(Marker::refute, before, state.heap());
    return enter(state, Rule::negation, goal);
}

//      ⊥ / S / F₀
//  ──────────────────  ¬⊥
//  ⊤ / refute(F₀) / F
Rule negation_fails(State& state, Origin origin) {
    cut_back(state, origin);
    return go(state, Rule::negation_fails, bottom);
}

//  s ≠ t    ⊤ / S / F             s = t    ⊥ / S / F
//  ──────────────────  apart      ──────────────────  apart⊥
//    s \= t / S / F                 s \= t / S / F
Rule apart(State& state) {
    const Term left = state.goal.closure.arg(0).build(state.heap());
    const Term right = state.goal.closure.arg(1).build(state.heap());
    if (state.unifiable(left, right)) return go(state, Rule::not_apart, bottom);
    return go(state, Rule::apart, top);
}

//  G / collect(T) / (collected(L) ∧ S) ∨ F
//  ───────────────────────────────────────  findall
//        findall(T, G, L) / S / F
//
// bagof/3, setof/3 and aggregate_all/3 go the same way, and differ in what they make of the copies.
Rule findall(State& state, const Procedure& procedure) {
    Arena& heap = state.heap();
    const Term call = state.goal.closure.build(heap);
    const AllSolutions all(call, procedure, state.program, heap);
    const Term goal = as_body(all.goal(), heap);
    const Term pattern = all.pattern();
    state.bags.push_back({state.here()});
    state.save(Kind::collected, {{call}});
    state.stack.push(Marker::collect, {}, heap, pattern);
    return enter(state, Rule::findall, {goal});
}

//      ⊥ / S / F
//  ──────────────────  collect      and a copy of T is kept
//  ⊤ / collect(T) / F
Rule collect(State& state, Term pattern) {
    Bag& bag = state.bags.back();
    bag.bytes += bag.solutions.emplace_back(pattern).bytes() + sizeof(StoredTerm);
    return go(state, Rule::collect, bottom);
}

//     L ≐ [T₁, …, Tₙ] / S / F
//  ───────────────────────────────  collected
//  ⊥ / S′ / (collected(L) ∧ S) ∨ F
Rule collected(State& state) {
    const Bag bag = std::move(state.bags.back());
    state.bags.pop_back();
    const Term call = state.goal.term();
    const AllSolutions all(call, *state.procedure_of(call), state.program, state.heap());
    return go(state, Rule::collected, {{all.results(bag.solutions)}});
}

}  // namespace semrun::prolog
