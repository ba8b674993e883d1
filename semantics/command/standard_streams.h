#pragma once

#include <functional>

#include "semantics/command/outlet.h"
#include "semantics/support/exit_status.h"

namespace semrun {

/// Where a command prints.
struct StandardStreams {
    Outlet out;
    Outlet err;

    /// Whether output has been lost, so that there is no point in making more.
    bool broken() const;
};

/// The whole life of a command: does the job, reports what it throws and any output that was lost,
/// and gives the exit status.
int run_process(const std::function<ExitStatus(StandardStreams&)>& job);

}  // namespace semrun
