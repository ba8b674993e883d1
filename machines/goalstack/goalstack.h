#pragma once

#include "machines/shared/alternatives.h"
#include "machines/shared/run.h"

/// Backward chaining with a goal stack: §2 of Frank Pfenning's "Goal Stacks".
///
/// Every rule has at most one premise, so the state is a single sequent, and the order of subgoals
/// is in the rules. Choosing a clause or a disjunct is still left to the search around them.
namespace semrun::goalstack {

enum class Judgment : std::uint8_t {
    choice_left,   ///< Γ →CL P · Ω
    focus_left,    ///< Γ, [D] →FL P · Ω
    focus_right,   ///< Γ →FR [G] · Ω
    choice_right,  ///< Γ →CR Ω
    derived,       ///< no premise is left
    blocked,       ///< the search has to go back
};

/// A sequent at which another rule could have been chosen.
struct Fork {
    Judgment judgment;
    Term goal;
    Term omega;
    Cursor clauses = {};  ///< of `choice_left`
    Term progress = {};   ///< of a built-in that may have another solution

    void keep(Collector& collector);
};

struct State : Run {
    static constexpr MachineKind kind = MachineKind::goalstack;

    State(World& in, const Clause& query, const RunSettings& settings);
    void keep(Collector& collector);
    std::size_t bytes() const { return forks.bytes(); }

    Judgment judgment = Judgment::focus_right;
    Term goal;  ///< G or P; under left focus, the body of D
    Term omega = empty_stack;
    const Clause* focus = nullptr;   ///< D
    std::uint32_t instantiated = 0;  ///< how many of its quantifiers ∀L has taken off
    Alternatives<Fork> forks{bindings};
};

Rule step(State& state);

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings);

}  // namespace semrun::goalstack
