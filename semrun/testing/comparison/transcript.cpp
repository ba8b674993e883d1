#include "semrun/testing/comparison/transcript.h"

#include <algorithm>

#include "semrun/core/run.h"

namespace semrun {
namespace {

std::optional<Verdict> verdict_in(const std::optional<Judgement>& judgement) {
    return judgement ? std::optional(judgement->verdict) : std::nullopt;
}

}  // namespace

Transcript transcribe(const Lineup& lineup, MachineKind machine, World& world, const Clause& query,
                      const Recording& recording) {
    const RunRequest request{.machine = starter(machine, lineup),
                             .budget = recording.run.budget,
                             .selection = recording.run.selection,
                             .answers = recording.answers,
                             .check = true,
                             .observers = {recording.run.observer},
                             .recall = recording.on_answer ? Recall::derivation : Recall::state};
    Transcript transcript{machine};
    RunResult result = run_query(world, query, request, [&](const Found& found) {
        transcript.answers.emplace_back(found.values);
        transcript.answer_verdict =
            std::max(transcript.answer_verdict, verdict_in(found.judgement));
        if (recording.on_answer && found.replay != nullptr)
            recording.on_answer(*found.replay, found.values, found.judgement->verdict);
        return true;
    });
    transcript.end = result.end;
    if (const Term ball = result.ball.term())
        transcript.error = StoredTerm(ball.is(known("error", 2)) ? ball.arg(0) : ball);
    transcript.steps = result.steps;
    transcript.end_verdict = verdict_in(result.judgement);
    transcript.rejection = std::move(result.rejection);
    return transcript;
}

}  // namespace semrun
