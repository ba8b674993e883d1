#pragma once

#include "machines/fixpoint/join.h"

/// I ↦ T_P(I): the least Herbrand model, as in Hannes Strass's "Pure Prolog".
///
/// The evaluation is semi-naive: each atom in turn is *given*, and is joined with the older ones at
/// the goals that it may match. The query is one more clause, whose consequences are the answers.
namespace semrun::fixpoint {

struct State : Run {
    static constexpr MachineKind kind = MachineKind::fixpoint;

    State(World& in, const Clause& goal, const RunSettings& settings);
    void keep(Collector& collector) { join.keep(collector); }
    std::size_t bytes() const {
        return terms.bytes() + atoms.bytes() + answers.bytes() + join.bytes();
    }

    const Clause& query;
    const bool observed;
    Bodies bodies{program};
    TermTable terms;
    Interpretation atoms{terms};  // I, and after it J
    AtomNumber staged = 0;        ///< the last atom of I
    Interpretation answers{terms};

    AtomNumber given = 0;                 ///< 0 for the clauses that need no atom
    std::vector<Occurrence> occurrences;  ///< of the given atom
    std::size_t joined = 0;               ///< how many of those have been started
    Join join{*this, atoms};

    enum class Phase : std::uint8_t {
        deriving,
        answering,
        finished,  ///< an answer was as general as the query, so no other can be new
    } phase = Phase::deriving;
    std::uint64_t work_paid = 0;  ///< by the steps so far
};

Rule step(State& state);

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings);

}  // namespace semrun::fixpoint
