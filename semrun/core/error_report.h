#pragma once

#include "semantics/support/json.h"
#include "semrun/core/run.h"

namespace semrun {

/// How the run was made.
struct ErrorSetting {
    MachineKind machine = MachineKind::prolog;
    Selection selection = Selection::left;
    std::size_t memory = Budget().memory;
};

/// The error that has just ended a run: at its goal, with that goal's values and the calls that led
/// there. A run keeps no record of those calls, so the query is run again in a twin of the world.
Diagnostic report_error(World& world, const Clause& query, const RunResult& result,
                        const ErrorSetting& setting);

/// Adds `at`, if it is anywhere.
void add_place(Json& record, const Location& location);

}  // namespace semrun
