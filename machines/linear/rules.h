#pragma once

#include "machines/linear/linear.h"

// The rules, in groups by the premise that they apply to. In their figures Γ is left out.
namespace semrun::linear {

Rule prove(State& state, Closure goal);
Rule or_right_2(State& state, const Closure& goal);

Rule choose(State& state, Term atom);
Rule choose(State& state, Candidates rest);
Rule use_focus(State& state, Focus focus);
Rule with_left_2(State& state, const Focus& focus);

Rule take_apart(State& state, Assume assume);

/// Starts on the first premise of &R or ⊕L, and leaves the second on the agenda.
void share_input(State& state, Term pending, const Closure& second_goal);
/// Takes a resource out of Δ.
void use_up(State& state, AssumptionId resource);
Rule release(State& state, const Release& task);
Rule second(State& state, const Second& task);
Rule join(State& state, const Join& task);
Rule reopen(State& state, const Reopen& task);

inline Rule stuck(State& state) {
    state.premise = Blocked{};
    return Rule::stuck;
}

/// A rule with no premise.
inline Rule close(State& state, Rule rule) {
    state.premise = Closed{};
    return rule;
}

inline bool unify(State& state, Term left, Term right) {
    return state.eigenvariables.permit([&] { return state.bindings.unify(left, right); });
}

/// A(t), of ∀x.A(x) or ∃x.A(x).
inline Closure instance(State& state, const Closure& quantified, Term witness) {
    const Term values = state.heap().compound(known("$record"), quantified.values.args());
    values.args()[quantified.term.arg(0).slot_index()] = witness;
    return {quantified.term.arg(1), values};
}

}  // namespace semrun::linear
