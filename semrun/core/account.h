#pragma once

#include <string>
#include <vector>

#include "semantics/support/exit_status.h"
#include "semantics/support/json.h"

namespace semrun {

/// What an analysis has to say, for people and for programs. The last record sums it up.
struct Account {
    /// A line may have several in it.
    std::vector<std::string> lines = {};
    std::vector<Json> records = {};
    ExitStatus status = ExitStatus::yes;
};

}  // namespace semrun
