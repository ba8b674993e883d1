#pragma once

#include "machines/shared/resolution.h"
#include "semantics/arithmetic/evaluate.h"

namespace semrun {

/// Solves an `is` goal or a comparison. Small integers take a short cut, which the checker does not.
/// Without `chance`, a function such as random/1 is an error.
bool solve_arithmetic(const Closure& goal, const Procedure& procedure, const Syntax& syntax,
                      Bindings& bindings, Chance* chance = nullptr);

}  // namespace semrun
