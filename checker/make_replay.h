#pragma once

#include "checker/replay/replay.h"

namespace semrun {

/// The program and the query outlive it.
std::unique_ptr<Replay> make_replay(const Program& program, const Start& start,
                                    CheckSettings settings = {},
                                    ClauseChoices choices = ClauseChoices::in_order);

}  // namespace semrun
