#pragma once

#include "semrun/analysis/loop.h"
#include "semrun/core/run.h"

namespace semrun {

/// The outcomes of Hannes Strass's "Pure Prolog".
enum class Outcome : std::uint8_t {
    fails,                 ///< the tree is finite, and has no success
    terminates,            ///< it is finite, and has one
    diverges,              ///< Prolog never ends, and gives no answer
    potentially_diverges,  ///< it gives some answers, then no more, and never ends
    infinitely_many,       ///< it gives answers for ever
    unknown,
};

/// As in JSON, such as `potentially-diverges`.
std::string_view outcome_name(Outcome outcome);

struct Classification {
    Outcome outcome = Outcome::unknown;
    std::uint64_t answers = 0;  ///< that the run gave before it was over or was stopped
    std::uint64_t steps = 0;
    std::optional<Loop> loop = {};
    /// Of an unknown outcome: how the run ended, and that in words.
    End end = End::exhausted;
    std::string obstacle = {};
    std::shared_ptr<const RunResult> raised = {};  ///< the run, if it ended in an error
};

/// `prolog`, or from right to left `backtrack`.
MachineKind classifying_machine(Selection selection);

/// Runs the query on that machine, which takes it, with its side effects. `witness` also hears the run.
Classification classify(World& world, const Clause& query, const Budget& budget,
                        Observer* witness = nullptr, Selection selection = Selection::left);

}  // namespace semrun
