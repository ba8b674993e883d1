#pragma once

#include <deque>

#include "machines/shared/run.h"

/// A / S / Q: Exercise 5.8 of Frank Pfenning's "Backtracking".
///
/// Q is F as a queue. An atom sends the bodies of its clauses to the back, so every branch has its
/// turn, and every answer is found. Each branch has variables of its own, and nothing is ever undone.
namespace semrun::breadth {

/// B ∧ S, with the query's head as far as this branch has instantiated it.
struct Branch {
    Term goal;
    Term stack;
    Term answer;
    Term differences;
    Term progress = empty_stack;  ///< of a built-in that has had a solution
};

struct State : Run {
    static constexpr MachineKind kind = MachineKind::breadth;

    State(World& in, const Clause& query, const RunSettings& settings);
    void keep(Collector& collector);
    std::size_t bytes() const { return queue.size() * sizeof(Branch); }

    Term goal;                 // A
    Term stack = empty_stack;  // S
    Term progress = empty_stack;
    std::deque<Branch> queue;  // Q
};

Rule step(State& state);

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings);

}  // namespace semrun::breadth
