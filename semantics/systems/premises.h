#pragma once

#include <vector>

#include "semantics/systems/system.h"

namespace semrun::systems {

/// The goals of a body from left to right, with each connective and control built-in taken apart.
std::vector<Term> goals_in(Term body, const Program& program);

/// Throws an InputError with each premise that is about a judgment which no rule concludes.
void check_premises(const System& system);

}  // namespace semrun::systems
