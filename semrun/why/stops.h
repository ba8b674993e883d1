#pragma once

#include "semrun/why/failures.h"

namespace semrun::why {

/// For the query and the calls that it fails by: each clause's head that does not match, or the goal
/// at which it stops. They are few enough for a screen, and keep the end of a long recursion.
std::vector<std::string> where_it_stops(const FailureLog& log, const World& world,
                                        bool has_several_goals);

/// The calls at which the query and their own clauses stop, the nearest first.
std::vector<BoxId> stops_of(const FailureLog& log);

}  // namespace semrun::why
