#pragma once

#include "semrun/analysis/loop.h"
#include "semrun/core/session.h"

namespace semrun {

/// The loop for which a run came to this end, if that is at a budget and one is soon found.
std::optional<Loop> loop_behind(End end, const Choices& choices, World& world, const Clause& query);

}  // namespace semrun
