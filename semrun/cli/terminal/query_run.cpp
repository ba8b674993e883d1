#include "semrun/cli/terminal/query_run.h"

#include "semrun/analysis/loop_finder.h"
#include "semrun/cli/terminal/report.h"
#include "semrun/cli/terminal/view_output.h"
#include "semrun/cli/terminal/watchdog.h"
#include "semrun/core/messages.h"

namespace semrun {
namespace {

/// The first four machines search alike, so a loop of Prolog's is theirs too.
void point_to_loop(TerminalSession& session, const Clause& query, const Options& options) {
    if (machine_of(options) > MachineKind::prolog || options.selection != Selection::left ||
        !options.fault.empty())
        return;
    if (const std::optional<Loop> loop = loop_in_sight(session.world, query))
        session.terminal.warn(describe(*loop, session.program));
}

}  // namespace

QueryResult run_and_report(TerminalSession& session, const Clause& query, const Options& options,
                           const AnswerListener& want_more) {
    std::optional<ViewOutput> view;
    if (options.view.view) view.emplace(session, options);
    Report report(session, query, options);
    Watchdog watchdog(options, session.terminal);
    const RunRequest request{
        .machine = starter(machine_of(options), Lineup(options.fault)),
        .budget = watchdog.budget(),
        .selection = options.selection,
        .answers = options.count || want_more ? Budget::unlimited : options.answers,
        .check = options.check,
        .observers = {session.recorder, view ? &view->view() : nullptr}};
    const RunResult result = run_query(session.world, query, request, [&](const Found& found) {
        if (options.count) return true;
        report.answer(found);
        if (!want_more) return true;
        const bool more = want_more(found);
        watchdog.restart();
        return more;
    });

    const bool stopped_by_hand = want_more && result.end == End::answer_limit;
    if (!stopped_by_hand) report.end(result);
    if (result.end == End::step_limit || result.end == End::memory_limit)
        point_to_loop(session, query, options);
    session.terminal.flush();
    const bool counts = !options.count || result.end == End::exhausted;
    ExitStatus status = exit_status(result.finish(), counts ? result.answers : 0);
    status = worst(status, session.settle_files());
    if (view) view->deliver();
    if (view && view->view().rejection()) {
        status = ExitStatus::rejected;
    } else if (result.rejection) {
        if (!result.judgement) session.terminal.warn(describe(*result.rejection));
        status = ExitStatus::rejected;
    }
    return {result.end, status, watchdog.interrupted() && result.end != End::interrupted};
}

ExitStatus report_late_interrupt(Terminal& terminal) {
    terminal.warn("interrupted; no further query is run");
    return ExitStatus::out_of_budget;
}

}  // namespace semrun
