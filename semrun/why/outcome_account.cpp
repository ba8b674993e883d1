#include "semrun/why/outcome_account.h"

#include <fmt/core.h>

#include "machines/start.h"
#include "semantics/support/quantities.h"
#include "semrun/analysis/outcome.h"
#include "semrun/views/formats/render.h"
#include "semrun/views/view.h"

namespace semrun::why {
namespace {

std::string headline(const Classification& run) {
    const std::string answers = counted(run.answers, "answer");
    switch (run.outcome) {
        case Outcome::fails: return "fails: the tree is finite, and has no success";
        case Outcome::terminates:
            return "terminates universally: the tree is finite, with " + answers;
        case Outcome::diverges:
            return "diverges: an infinite branch lies to the left of any success";
        case Outcome::potentially_diverges:
            return "potentially diverges: after " + answers +
                   ", the search runs for ever without another";
        case Outcome::infinitely_many:
            return "infinitely many answers: each turn of a loop gives another";
        case Outcome::unknown: break;
    }
    return fmt::format("unknown: {} so far, and then {}{}", answers,
                       run.end == End::error  ? "an error: "
                       : run.end == End::halt ? "the program "
                                              : "",
                       run.obstacle);
}

Json record_of(const Classification& run, const Program& program) {
    Json record = Json::object().add("outcome", outcome_name(run.outcome));
    record.add("answers", run.answers).add("steps", run.steps);
    if (run.outcome == Outcome::unknown)
        record.add("end", end_name(run.end)).add("reason", run.obstacle);
    if (!run.loop) return record;
    Json loop = Json::object().add("call", run.loop->call).add("again", run.loop->again);
    if (!run.loop->variables.empty()) loop.add("for", run.loop->variables);
    if (const Clause* const clause = run.loop->clause;
        clause != nullptr && clause->location.source) {
        loop.add("clause", program.rule_name(*clause))
            .add("file", clause->location.source->name)
            .add("line", clause->location.position.line);
    }
    return record.add("loop", loop);
}

std::string tree_text(View& tree, std::optional<std::size_t> width) {
    Drawing drawing = tree.finish();
    if (!drawing.notes.empty())
        drawing.notes = {"This is the top of the tree; semrun --show=tree draws more."};
    return render(drawing, {.width = width});
}

}  // namespace

Account account_of_outcome(World& world, const Clause& query, const OutcomeRequest& request) {
    const MachineKind machine = classifying_machine(request.selection);
    if (std::optional<Diagnostic> reason = refusal(machine, world, query)) {
        // The usual advice is to use another machine, and this command has no such option.
        reason->message.erase(std::min(reason->message.rfind("; use"), reason->message.size()));
        reason->message += world.program.language == Language::linear
                               ? "; outcomes are defined for Horn clauses"
                               : "; leave out --select=right";
        throw InputError(*reason);
    }
    ViewOptions picture;
    picture.view = ViewKind::tree;
    picture.nodes = 40;
    View tree(world, picture, request.budget.memory, false);
    const Classification run =
        classify(world, query, request.budget, request.draws ? &tree : nullptr, request.selection);
    Account account{.records = {record_of(run, world.program)}};
    if (request.draws && run.outcome <= Outcome::terminates)
        account.lines.push_back(tree_text(tree, request.width));
    if (run.loop) account.lines.push_back(describe(*run.loop, world.program));
    account.lines.push_back(headline(run));
    if (run.outcome == Outcome::unknown)
        account.status =
            run.end == End::error ? ExitStatus::uncaught_error : ExitStatus::out_of_budget;
    return account;
}

}  // namespace semrun::why
