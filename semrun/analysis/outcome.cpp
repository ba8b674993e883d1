#include "semrun/analysis/outcome.h"

#include "semrun/analysis/loop_finder.h"
#include "semrun/core/messages.h"
#include "semrun/core/run.h"

namespace semrun {
namespace {

/// Notices if memory ran out. A program may catch that and end, but then the budget has ended it.
class MemoryWatch final : public Observer {
public:
    explicit MemoryWatch(const Symbols& symbols) : symbols_(symbols) {}

    void start(const Start& /*start*/) override {}
    void answer(Term /*answer*/) override {}
    void end(End /*end*/) override {}
    void step(const Step& step) override {
        if (step.rule != Rule::throwing || !step.term.is(known("error", 2))) return;
        const Term formal = step.term.arg(0);
        if (formal.is_callable() && symbols_.name(formal.name()) == "resource_error")
            throw Stop{End::memory_limit};
    }

private:
    const Symbols& symbols_;
};

Outcome outcome_of(const Classification& run) {
    if (run.end == End::exhausted) return run.answers == 0 ? Outcome::fails : Outcome::terminates;
    switch (run.loop ? run.loop->future : Loop::Future::unknown) {
        case Loop::Future::silent:
            return run.answers == 0 ? Outcome::diverges : Outcome::potentially_diverges;
        case Loop::Future::answering: return Outcome::infinitely_many;
        case Loop::Future::unknown: break;
    }
    return Outcome::unknown;
}

}  // namespace

std::string_view outcome_name(Outcome outcome) {
    constexpr auto names = std::to_array<std::string_view>(
        {"fails", "terminates", "diverges", "potentially-diverges", "infinitely-many", "unknown"});
    return names.at(static_cast<std::size_t>(outcome));
}

MachineKind classifying_machine(Selection selection) {
    return selection == Selection::left ? MachineKind::prolog : MachineKind::backtrack;
}

Classification classify(World& world, const Clause& query, const Budget& budget, Observer* witness,
                        Selection selection) {
    MemoryWatch memory(world.program.symbols);
    LoopFinder finder(world, budget.memory);
    RunResult result = run_query(world, query,
                                 {.machine = starter(classifying_machine(selection)),
                                  .budget = budget,
                                  .selection = selection,
                                  .observers = {&memory, witness, &finder}});
    Classification run{.answers = result.answers, .steps = result.steps, .end = result.end};
    if (run.end != End::exhausted && run.end != End::error) run.loop = finder.loop();
    run.outcome = outcome_of(run);
    if (run.outcome == Outcome::unknown) run.obstacle = explain(result.finish(), run.steps, world);
    if (run.end == End::error) run.raised = std::make_shared<const RunResult>(std::move(result));
    return run;
}

}  // namespace semrun
