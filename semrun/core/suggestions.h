#pragma once

#include <string>

#include "semantics/program/program.h"

namespace semrun {

/// That the predicate is unknown, with those that may have been meant.
std::string explain_unknown(Functor functor, const Program& program);

}  // namespace semrun
