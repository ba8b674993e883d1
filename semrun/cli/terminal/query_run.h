#pragma once

#include "semrun/cli/terminal/session.h"

namespace semrun {

struct QueryHooks {
    /// Also hears the run.
    Observer* observer = nullptr;
    /// Asked after each answer whether to look for another, in place of `--answers`.
    std::function<bool(const Answer&)> want_more = {};
};

struct QueryResult {
    End end;
    ExitStatus status;
};

/// Runs an admitted query as the options say, and reports its answers and its end.
QueryResult run_query(Session& session, const Clause& query, const Options& options,
                      const QueryHooks& hooks = {});

}  // namespace semrun
