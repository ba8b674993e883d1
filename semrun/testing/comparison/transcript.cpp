#include "semrun/testing/comparison/transcript.h"

namespace semrun {

Transcript transcribe(const Lineup& lineup, MachineKind machine, World& world, const Clause& query,
                      const Recording& recording) {
    Checker checker(world.program, {recording.run.budget.memory});
    Broadcast observers;
    observers.add(checker);
    if (recording.run.observer != nullptr) observers.add(*recording.run.observer);
    const auto running = lineup.start(
        machine, world, query, {recording.run.budget, recording.run.selection, observers.target()});
    const auto verdict = [&] {
        return checker.judgement() ? std::optional(checker.judgement()->verdict) : std::nullopt;
    };

    Transcript transcript{machine};
    while (transcript.answers.size() < recording.answers) {
        const auto result = running->next();
        if (const Finish* const finish = std::get_if<Finish>(&result)) {
            transcript.end = finish->end;
            transcript.end_verdict = verdict();
            const Term ball = finish->ball;
            if (ball)
                transcript.error = StoredTerm(ball.is(known("error", 2)) ? ball.arg(0) : ball);
            break;
        }
        const Term answer = std::get<Answer>(result).values;
        transcript.answers.emplace_back(answer);
        transcript.answer_verdict = std::max(transcript.answer_verdict, verdict());
        if (recording.on_answer && checker.replay() != nullptr)
            recording.on_answer(*checker.replay(), answer);
    }
    transcript.steps = running->steps();
    transcript.rejection = checker.rejection();
    return transcript;
}

}  // namespace semrun
