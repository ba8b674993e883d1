#pragma once

#include <string>

#include "semantics/program/program.h"

namespace semrun {

/// Whether a slip or two of the fingers, or the case of letters, makes the one name of the other.
bool is_slip_for(std::string_view typed, std::string_view meant);

/// That the predicate is unknown, with those that may have been meant.
std::string explain_unknown(Functor functor, const Program& program);

}  // namespace semrun
