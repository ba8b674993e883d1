#include "semrun/core/run.h"

namespace semrun {
namespace {

DatabaseState database_state(const World& world) {
    return world.database.changed() ? DatabaseState::changed : DatabaseState::as_written;
}

}  // namespace

Starter starter(MachineKind machine, Lineup lineup) {
    return [=](World& world, const Clause& query, const RunSettings& settings) {
        return lineup.start(machine, world, query, settings);
    };
}

std::unique_ptr<Checker> checker_for(const World& world, std::size_t memory, Recall recall,
                                     Shown shown) {
    // A run with little memory is a small one, and should not take long to check.
    const std::uint64_t curiosity =
        std::min<std::uint64_t>(CheckSettings().curiosity, memory >> 12U);
    return std::make_unique<Checker>(
        world.program,
        CheckSettings{memory, database_state(world), world.database.opened(), curiosity,
                      Scrutiny::verdicts, recall},
        shown);
}

RunResult run_query(World& world, const Clause& query, const RunRequest& request,
                    const AnswerListener& listener) {
    const auto checker =
        request.check ? checker_for(world, request.budget.memory, request.recall, request.shown)
                      : nullptr;
    const auto judgement = [&] { return checker ? checker->judgement() : std::nullopt; };
    Broadcast observers;
    if (checker) observers.add(*checker);
    for (Observer* const observer : request.observers) {
        if (observer != nullptr) observers.add(*observer);
    }
    const auto machine =
        request.machine(world, query, {request.budget, request.selection, observers.target()});

    RunResult result{.began_with = database_state(world)};
    std::optional<Finish> finish;
    for (bool wanted = true; wanted && !finish && result.answers < request.answers;) {
        const auto next = machine->next();
        if (const Answer* const answer = std::get_if<Answer>(&next)) {
            ++result.answers;
            wanted = !listener || listener({answer->values, answer->last, machine->steps(),
                                            judgement(), checker ? checker->replay() : nullptr});
        } else {
            finish = std::get<Finish>(next);
        }
    }
    if (finish) {
        result.end = finish->end;
        result.status = finish->status;
        result.scene = finish->scene;
        if (finish->ball) result.ball = StoredTerm(finish->ball);
    } else {
        observers.end(End::answer_limit);
    }
    result.steps = machine->steps();
    result.judgement = judgement();
    if (checker) result.rejection = checker->rejection();
    return result;
}

}  // namespace semrun
