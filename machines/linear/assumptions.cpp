// The left rules that take an assumption apart as it is made.
#include <utility>

#include "machines/linear/rules.h"

namespace semrun::linear {
namespace {

/// Puts a clause or a positive atom in the context, until the rest is proved.
void add(State& state, Closure formula, Level level, const Assume& rest) {
    if (is_atom(state.signature.form(formula.term))) formula = {formula.build(state.heap())};
    const AssumptionId id = state.context.add(formula, level);
    state.agenda.push(Release{id, std::exchange(state.usage.slack, Slack::no)});
    state.assume(rest.pending, rest.goal);
}

//  Δ₀ \ Δ₁; A₁, A₂, Ω →v G
//  ────────────────────────  ⊗L
//  Δ₀ \ Δ₁; A₁ ⊗ A₂, Ω →v G
Rule tensor_left(State& state, const Closure& formula, const Assume& rest) {
    Arena& heap = state.heap();
    state.assume(push(formula.arg(0), push(formula.arg(1), rest.pending, heap), heap), rest.goal);
    return Rule::tensor_left;
}

//   Δ₀ \ Δ₁; Ω →v G
//  ──────────────────  1L
//  Δ₀ \ Δ₁; 1, Ω →v G
Rule one_left(State& state, const Assume& rest) {
    state.assume(rest.pending, rest.goal);
    return Rule::one_left;
}

//  Δ₀ \ Δ₁; A₁, Ω →v G    Δ₂ \ Δ₃; A₂, Ω →w G
//  ──────────────────────────────────────────  ⊕L      Δ₂ and Δ₄ as in &R
//          Δ₀ \ Δ₄; A₁ ⊕ A₂, Ω →v∧w G
Rule plus_left(State& state, const Closure& formula, const Assume& rest) {
    share_input(state, push(formula.arg(1), rest.pending, state.heap()), rest.goal);
    state.assume(push(formula.arg(0), rest.pending, state.heap()), rest.goal);
    return Rule::plus_left;
}

//
//  ────────────────  0L
//  Δ \ Δ; 0, Ω →1 G
Rule zero_left(State& state) {
    state.usage.slack = Slack::yes;
    return close(state, Rule::zero_left);
}

//    Δ₀ \ Δ₁; A(c), Ω →v G
//  ─────────────────────────  ∃L, with c fresh
//  Δ₀ \ Δ₁; ∃x. A(x), Ω →v G
Rule exists_left(State& state, const Closure& formula, const Assume& rest) {
    const Closure opened = instance(state, formula, state.eigenvariables.fresh());
    state.assume(push(opened, rest.pending, state.heap()), rest.goal);
    return Rule::exists_left;
}

//  Γ, D; Δ₀ \ Δ₁; Ω →v G
//  ──────────────────────  !L
//  Γ; Δ₀ \ Δ₁; !D, Ω →v G
Rule bang_left(State& state, const Closure& formula, const Assume& rest) {
    add(state, formula.arg(0), Level::reusable, rest);
    return Rule::bang_left;
}

//    Δ₀, D \ Δ₁; Ω →v G
//  ──────────────────────  store      `release` checks that D is not in Δ₁, or v = 1
//  Δ₀ \ Δ₁ - D; D, Ω →v G
Rule store(State& state, const Closure& formula, const Assume& rest) {
    add(state, formula, state.level, rest);
    return Rule::store;
}

}  // namespace

Rule take_apart(State& state, Assume assume) {
    const Closure formula{pop(assume.pending), pop(assume.pending)};
    switch (state.signature.form(formula.term)) {
        case Form::tensor: return tensor_left(state, formula, assume);
        case Form::one: return one_left(state, assume);
        case Form::plus: return plus_left(state, formula, assume);
        case Form::zero: return zero_left(state);
        case Form::exists: return exists_left(state, formula, assume);
        case Form::bang: return bang_left(state, formula, assume);
        default: return store(state, formula, assume);
    }
}

}  // namespace semrun::linear
