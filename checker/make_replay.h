#pragma once

#include "checker/replay/replay.h"

namespace semrun {

/// Whether clauses and disjuncts come in the machine's order, or in any that its rules allow.
enum class ClauseChoices : bool { in_order, any };

/// The program and the query outlive it.
std::unique_ptr<Replay> make_replay(const Program& program, const Start& start,
                                    CheckSettings settings = {},
                                    ClauseChoices choices = ClauseChoices::in_order);

}  // namespace semrun
