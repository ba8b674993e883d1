#pragma once

#include "semrun/why/trials.h"

namespace semrun::why {

/// The query with as few goals as still fail, and then as general as still fails. Only a search that
/// the checker calls `complete` counts as failing. Nothing, if no other query does.
std::optional<Clause> most_general_failure(const Clause& query, World& twin, Allowance& allowance);

}  // namespace semrun::why
