#pragma once

#include "semrun/testing/systems/generator.h"

namespace semrun::systems {

struct Trials {
    Goals goals;
    std::uint64_t seed;
    int cases;
    std::function<bool(const Problem&)> passes;
    /// Once it says so, no further problem is tried.
    std::function<bool()> are_over;
};

/// Tries random problems of growing size until one fails, and then smaller ones while they fail too.
void run_trials(const Trials& trials);

}  // namespace semrun::systems
