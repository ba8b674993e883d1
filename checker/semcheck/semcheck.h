#pragma once

#include <optional>
#include <string>
#include <vector>

#include "semantics/support/exit_status.h"

namespace semrun {

struct SemcheckOptions {
    std::string program;
    std::vector<std::string> files;
    std::optional<std::string> query;
    std::optional<std::string> memory;
    bool json = false;
    bool iso = false;
};

/// Checks each file and prints what came of it. Throws InputError if the program cannot be read.
ExitStatus semcheck(const SemcheckOptions& options);

}  // namespace semrun
