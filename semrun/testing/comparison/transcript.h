#pragma once

#include "checker/checker.h"
#include "machines/faults/fault.h"

namespace semrun {

/// What one machine made of one query.
struct Transcript {
    MachineKind machine;
    std::vector<StoredTerm> answers = {};
    End end = End::answer_limit;
    StoredTerm error = {};  ///< the first argument of error/2, or else the ball
    std::uint64_t steps = 0;

    /// The weakest on an answer.
    std::optional<Verdict> answer_verdict = {};
    std::optional<Verdict> end_verdict = {};
    std::optional<Judgement> rejection = {};

    /// Whether no budget could have shown more.
    bool finished() const { return end == End::exhausted || end == End::error || end == End::halt; }
};

struct Recording {
    RunSettings run;
    std::uint64_t answers;
    /// Called at each answer that the checker accepts, with its replay.
    std::function<void(Replay&, Term answer, Verdict)> on_answer = {};
};

/// Runs the query under the checker. The machine is one that does not refuse it.
Transcript transcribe(const Lineup& lineup, MachineKind machine, World& world, const Clause& query,
                      const Recording& recording);

}  // namespace semrun
