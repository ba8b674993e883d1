#pragma once

#include "semantics/program/program.h"

namespace semrun {

/// Whether a call is shown as one step: that of a built-in written in Prolog, or of a library
/// predicate that is not written in plain Horn clauses.
bool is_opaque(const Procedure* procedure, const Program& program);

}  // namespace semrun
