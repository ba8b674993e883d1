#include "semrun/analysis/cuts.h"

#include <fmt/format.h>

#include "checker/verdict/verdict.h"
#include "semantics/support/quantities.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

constexpr const char* cuts_examples = R"(  semrun cuts cut.pl 'only_b(X)'
  semrun cuts --json cut.pl 'max(2, 5, Z)'

Exit status:
  0 green, 1 red, 2 bad usage or input, 3 unknown)";

using Direct = LostAnswer::Direct;

std::vector<std::string> places_of(const std::vector<CutSite>& cuts, const Program& program) {
    std::vector<std::string> places;
    for (const CutSite& site : cuts) {
        const Location location = location_of(site, program);
        places.push_back(fmt::format("{}:{}", file_and_line(location), location.position.column));
    }
    return places;
}

std::string loss_text(const LostAnswer& lost, const Clause& query, const Session& session) {
    Arena arena;
    const Term values = lost.answer.instantiate(arena);
    const std::string goal =
        mention(substitute(query.body(), values.args().data(), arena), session.syntax());
    std::string text = fmt::format(
        "{} is lost to the cut{} at {}", answer_text(query, values, session.syntax()),
        lost.cuts.size() > 1 ? "s" : "", fmt::join(places_of(lost.cuts, session.program), " and "));
    if (lost.direct == Direct::succeeds)
        text += "\n  yet " + goal + " succeeds when asked for directly";
    if (lost.direct == Direct::fails) text += "\n  " + goal + " also fails when asked for directly";
    return text;
}

std::string verdict_text(const CutReport& report) {
    if (report.cuts.empty()) return "green: the query comes to no cut of the program's";
    if (report.colour == Colour::unknown) return "unknown: " + report.obstacle;
    if (report.colour == Colour::red)
        return "red: the cuts change the answers" +
               (report.obstacle.empty() ? "" : "; " + report.obstacle);
    std::string same = "green: the answers are the same without the cuts";
    if (report.answers_with >= report.answers_without) return same;
    return same + ", but for " + counted(report.answers_without - report.answers_with, "repeat");
}

void print_text(const CutReport& report, const Clause& query, TerminalSession& session) {
    for (const LostAnswer& lost : report.lost)
        session.terminal.print(loss_text(lost, query, session));
    for (const StoredTerm& gained : report.gained)
        session.terminal.print(answer_text(query, gained.term(), session.syntax()) +
                               " is an answer only with the cuts");
    session.terminal.print(verdict_text(report));
}

void print_json(const CutReport& report, const Clause& query, TerminalSession& session) {
    std::vector<Json> lost;
    std::vector<Json> gained;
    for (const LostAnswer& loss : report.lost) {
        lost.push_back(answer_json(query, loss.answer.term(), session.syntax()));
        const char* const direct = loss.direct == Direct::succeeds ? "succeeds"
                                   : loss.direct == Direct::fails  ? "fails"
                                                                   : "unknown";
        session.terminal.print(Json::object()
                                   .add("loss", lost.back())
                                   .add("at", places_of(loss.cuts, session.program))
                                   .add("direct", direct));
    }
    gained.reserve(report.gained.size());
    for (const StoredTerm& answer : report.gained)
        gained.push_back(answer_json(query, answer.term(), session.syntax()));
    Json record = Json::object()
                      .add("cuts", colour_name(report.colour))
                      .add("lost", lost)
                      .add("gained", gained);
    if (!report.obstacle.empty()) record.add("reason", report.obstacle);
    session.terminal.print(record);
}

ExitStatus judge_cuts(const Options& options, StandardStreams& streams) {
    if (machine_of(options) == MachineKind::linear)
        throw InputError("a linear program has no cuts");
    Terminal terminal(streams, options.style);
    TerminalSession session(options, terminal);
    const Clause query = session.read(*options.query);
    session.admit(query, choices_of(options, MachineKind::prolog));
    Watchdog watchdog(options, terminal);
    const auto fresh_budget = [&] {
        watchdog.restart();
        return watchdog.budget();
    };
    const CutReport report = compare_cuts(session.world, query, fresh_budget, options.answers);
    (options.style == Style::json ? print_json : print_text)(report, query, session);
    const ExitStatus files = session.settle_files();
    if (report.colour == Colour::unknown) return worst(ExitStatus::out_of_budget, files);
    return worst(report.colour == Colour::green ? ExitStatus::yes : ExitStatus::no, files);
}

}  // namespace

Command cuts_command() {
    using enum Option;
    const auto options = std::make_shared<Options>();
    return {
        "cuts",
        "Compares a query with and without its cuts, and says which cut loses which answer",
        {program_argument(*options), query_argument(*options)},
        flags_for(*options, {answers, steps, memory, json, occurs_check, unknown, sandbox, iso}),
        cuts_examples,
        [options](StandardStreams& streams) { return judge_cuts(*options, streams); }};
}

}  // namespace semrun
