#pragma once

#include <vector>

#include "machines/shared/resolution.h"

namespace semrun::prolog {

/// Solves the usual calls of a common built-in where they stand in their clause, with no copy of the
/// goal. The checker takes no short cut.
enum class Shortly : std::uint8_t { fails, holds, undecided };
using ShortCut = Shortly (*)(const Closure& goal, Bindings& bindings);

/// By the id of a function. Most are null.
const std::vector<ShortCut>& short_cuts();

}  // namespace semrun::prolog
