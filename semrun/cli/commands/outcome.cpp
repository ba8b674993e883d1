#include "semrun/analysis/outcome.h"

#include <fmt/core.h>

#include "machines/start.h"
#include "semantics/support/quantities.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/views/formats/render.h"
#include "semrun/views/view.h"

namespace semrun {
namespace {

constexpr const char* outcome_examples = R"(  semrun outcome peano.pl 'even(s(z))'
  semrun outcome --json loops.pl 'path(a, X)'
  semrun outcome --select=right peano.pl 'times(s(z), s(s(z)), Q)'

Exit status:
  0 an outcome is established, 2 bad usage or input, 3 unknown, 5 unknown after an uncaught error)";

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

std::string tree_text(View& tree) {
    Drawing drawing = tree.finish();
    if (!drawing.notes.empty())
        drawing.notes = {"This is the top of the tree; semrun --show=tree draws more."};
    return render(drawing, {.width = terminal_width()});
}

ExitStatus find_outcome(const Options& options, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    TerminalSession session(options, terminal);
    const Clause query = session.read(*options.query);
    const MachineKind machine = classifying_machine(options.selection);
    if (std::optional<Diagnostic> reason = refusal(machine, session.world, query)) {
        // The usual advice is to use another machine, and this command has no such option.
        reason->message.erase(std::min(reason->message.rfind("; use"), reason->message.size()));
        reason->message += session.program.language == Language::linear
                               ? "; outcomes are defined for Horn clauses"
                               : "; leave out --select=right";
        throw InputError(*reason);
    }
    terminal.mute_program();
    const bool json = options.style == Style::json;
    ViewOptions picture;
    picture.view = ViewKind::tree;
    picture.nodes = 40;
    View tree(session.world, picture, options.memory, false);
    Watchdog watchdog(options, terminal);
    const Classification run = classify(session.world, query, watchdog.budget(),
                                        json ? nullptr : &tree, options.selection);
    if (json) {
        terminal.print(record_of(run, session.program));
    } else {
        if (run.outcome <= Outcome::terminates) terminal.print(tree_text(tree));
        if (run.loop) terminal.print(describe(*run.loop, session.program));
        terminal.print(headline(run));
    }
    const ExitStatus files = session.settle_files();
    if (run.outcome != Outcome::unknown) return files;
    return worst(run.end == End::error ? ExitStatus::uncaught_error : ExitStatus::out_of_budget,
                 files);
}

}  // namespace

Command outcome_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    return {
        "outcome",
        "Says whether a query fails, terminates, diverges or has endless answers, with a witness",
        {program_argument(*options), query_argument(*options)},
        flags_for(*options,
                  {steps, memory, json, occurs_check, unknown, Option::select, sandbox, iso}),
        outcome_examples,
        [options](StandardStreams& streams) { return find_outcome(*options, streams); }};
}

}  // namespace semrun
