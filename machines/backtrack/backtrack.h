#pragma once

#include "machines/shared/alternatives.h"
#include "machines/shared/run.h"

/// A / S / F: §5.4 of Frank Pfenning's "Backtracking".
///
/// No rule leaves a choice, so there is no search around them. The lecture needs the program in
/// explicit disjunction form; this machine makes that form for each call, from the clauses whose
/// heads unify with it, and only as far as it is used.
namespace semrun::backtrack {

/// A proposition. With `first`, it is the disjunction of the cases of the atom `term`.
struct Goal {
    Term term;
    const Clause* first = nullptr;
    Cursor others = {};  ///< at the second case
    Term progress = {};  ///< of a built-in that has had a solution
};

/// B ∧ S, as a disjunct of F.
struct Alternative {
    Goal goal;
    Term stack;

    void keep(Collector& collector);
};

struct State : Run {
    static constexpr MachineKind kind = MachineKind::backtrack;

    State(World& in, const Clause& query, const RunSettings& settings);
    void keep(Collector& collector);
    std::size_t bytes() const { return failure.bytes(); }

    Goal goal;                                    // A
    Term stack = empty_stack;                     // S
    Alternatives<Alternative> failure{bindings};  // F
    Atom equals;  ///< the built-in one, should the program have its own
};

Rule step(State& state);

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings);

}  // namespace semrun::backtrack
