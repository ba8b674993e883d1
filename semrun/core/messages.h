#pragma once

#include "machines/shared/machine.h"
#include "semantics/support/exit_status.h"
#include "semrun/core/answers.h"

// What users are told of the end of a run.
namespace semrun {

/// Why a run ended early, and what to do about it.
std::string explain(const Finish& finish, std::uint64_t steps, const World& world);

ExitStatus exit_status(const Finish& finish, std::uint64_t answers);

}  // namespace semrun
