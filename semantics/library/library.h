#pragma once

#include "semantics/program/program.h"

namespace semrun {

/// Adds the library's clauses. It comes before any other text.
void load_library(Program& program);

}  // namespace semrun
