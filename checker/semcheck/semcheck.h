#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/languages/languages.h"
#include "semantics/support/exit_status.h"

namespace semrun {

struct SemcheckOptions {
    std::string program;
    std::vector<std::string> files;
    std::optional<std::string> query;
    std::optional<std::string> memory;
    std::optional<std::string> rules;
    bool json = false;
    bool iso = false;
    bool strict = false;
    DialectChoice dialect = {};
};

/// Takes whole lines of the report, and says whether it can take more.
using ReportSink = std::function<bool(std::string_view lines)>;

/// Checks each file and prints what came of it. Throws InputError if the program cannot be read.
ExitStatus semcheck(const SemcheckOptions& options, const ReportSink& print);

}  // namespace semrun
