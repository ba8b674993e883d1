#pragma once

#include "semrun/cli/terminal/terminal_session.h"

namespace semrun {

/// Prints the answers to one query and the end of its search, as text or JSON Lines.
class Report {
public:
    Report(TerminalSession& session, const Clause& query, const Options& options)
        : session_(session), query_(query), options_(options) {}

    void answer(const Found& found);
    /// `cause` is the goal, or the rule of a user's, at which it ended early.
    void end(const RunResult& result, const std::optional<Diagnostic>& cause = {});

private:
    void print(std::string line, const std::optional<Judgement>& judgement);
    void end_of_count(const RunResult& result);

    TerminalSession& session_;
    const Clause& query_;
    const Options& options_;
};

}  // namespace semrun
