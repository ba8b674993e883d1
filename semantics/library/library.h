#pragma once

#include "semantics/program/program.h"

namespace semrun {

/// Adds the library's clauses. It comes before any other text.
void load_library(Program& program);

/// Whether it has clauses that only the first edition of the library has.
bool is_of_first_edition(const Procedure* procedure);

}  // namespace semrun
