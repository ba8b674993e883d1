#pragma once

#include "machines/shared/alternatives.h"
#include "machines/shared/run.h"

/// Backward chaining for Horn clauses: Figure 1 of Frank Pfenning's "Goal Stacks".
///
/// The state is a partial derivation, given by its open premises. A rule closes the first of them,
/// and opens its own: none, one or two. The rules do not say how to choose a clause or a disjunct,
/// nor the term in ∀L. The search tries the choices in order, and unification finds the terms.
namespace semrun::backchain {

struct Choice {  // Γ →C P
    Term atom;
};
struct LeftFocus {              // Γ, [D] →FL P
    std::uint32_t quantifiers;  ///< those of D that are still to be instantiated
    Closure body;               ///< of D, whose head is P once they are
    bool is_fact;
};
struct RightFocus {  // Γ →FR [G]
    Term goal;
};
struct Closed {};   ///< the premise last worked on has a derivation
struct Blocked {};  ///< the search has to go back

/// A choice that was not made: the other disjunct, the clauses left for an atom, or the later
/// solutions of a built-in.
struct Untried {
    Term goal;
    Cursor clauses;
    Term waiting;
    Term progress = {};

    void keep(Collector& collector);
};

struct State : Run {
    static constexpr MachineKind kind = MachineKind::backchain;

    State(World& in, const Clause& query, const RunSettings& settings);
    void keep(Collector& collector);
    std::size_t bytes() const { return untried.bytes(); }

    std::variant<Choice, LeftFocus, RightFocus, Closed, Blocked> premise;
    /// The goals of the other open premises. Only ∧R leaves one, so each is a right focus.
    Term waiting = empty_stack;
    Alternatives<Untried> untried{bindings};
};

Rule step(State& state);

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings);

}  // namespace semrun::backchain
