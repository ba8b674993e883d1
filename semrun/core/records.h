#pragma once

#include "semantics/support/json.h"
#include "semrun/core/run.h"

// A run as the lines and the records of docs/commands.md.
namespace semrun {

// Without a verdict.
std::string answer_line(const Clause& query, const Found& found, const Syntax& syntax);
std::string end_line(const RunResult& result, const World& world);

Json answer_record(const Clause& query, const Found& found, const Syntax& syntax);
/// `at` is where an error was raised.
Json end_record(const RunResult& result, const Syntax& syntax, const Location& at = {});

}  // namespace semrun
