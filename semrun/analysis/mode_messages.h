#pragma once

#include "semantics/modes/mode_checker.h"
#include "semantics/support/json.h"

// What users are told of modes. No text ends in a newline.
namespace semrun {

/// Each fault, and then the verdict.
std::string report_text(const ModeReport& report, const Program& program);
Json report_json(const ModeReport& report, const Program& program);
/// The induction, case by case.
std::string argument_text(const ModeReport& report, const Program& program);

std::string list_text(Functor predicate, const std::vector<ModeReport>& valid,
                      const Program& program);
Json list_json(Functor predicate, const std::vector<ModeReport>& valid, const Program& program);

}  // namespace semrun
