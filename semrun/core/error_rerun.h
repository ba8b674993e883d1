#pragma once

#include "semrun/core/error_report.h"

namespace semrun {

/// The scene of the error with all its calls, from a second run. Null unless that is sure to have
/// gone the same way: input, chance and an unknown database keep it from doing so.
std::shared_ptr<const Scene> scene_with_calls(World& world, const Clause& query,
                                              const RunResult& result, const ErrorSetting& setting);

}  // namespace semrun
