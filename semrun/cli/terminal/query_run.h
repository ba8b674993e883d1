#pragma once

#include "semrun/cli/terminal/terminal_session.h"

namespace semrun {

struct QueryResult {
    End end;
    ExitStatus status;
    /// Whether a Ctrl-C came too late to stop this query, and so is meant for what follows it.
    bool late_interrupt;
};

/// Runs an admitted query as the options say, and reports its answers and its end. `want_more` is
/// asked after each answer whether to look for another, in place of `--answers`.
QueryResult run_and_report(TerminalSession& session, const Clause& query, const Options& options,
                           const AnswerListener& want_more = {});

/// Says that a late Ctrl-C keeps further queries from being run, and gives the status for that.
ExitStatus report_late_interrupt(Terminal& terminal);

}  // namespace semrun
