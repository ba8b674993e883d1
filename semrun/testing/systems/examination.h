#pragma once

#include <optional>

#include "semrun/testing/properties/specimen.h"
#include "semrun/testing/systems/generator.h"
#include "semrun/testing/systems/usage.h"

namespace semrun::systems {

struct Finding {
    /// Of `sound` or of `complete`.
    std::optional<Failure> failure = {};
    /// The system ran out of budget, and that shows nothing against it.
    bool is_inconclusive = false;
};

/// Runs the system of `usage` on one problem, and adds to `usage` what happened. An inconclusive run
/// has the failure that it would be if most runs were like it.
Finding examine(const Problem& problem, Usage& usage);

}  // namespace semrun::systems
