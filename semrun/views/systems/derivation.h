#pragma once

#include <span>

#include "semrun/views/systems/chronicle.h"

namespace semrun::systems {

/// The derivation in a log that is whole. The scribe has met none of it yet.
InferenceFigure derivation_of(Entry last, const System& system, Scribe& scribe,
                              const ViewLimits& limits);

/// The attempt that led to one of the moments, with each judgment as it was when its rule was applied.
InferenceFigure attempt_at(std::size_t last, std::span<const Moment> moments,
                           const ViewLimits& limits);

}  // namespace semrun::systems
