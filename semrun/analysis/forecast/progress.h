#pragma once

#include "semrun/analysis/forecast/interpreter.h"

namespace semrun::forecast {

/// Whether the search cannot go on for ever without another success.
///
/// A search that goes on for ever has an infinite chain of calls, each made by the one before, that all go
/// on for ever. If each call in it passes on, its caller has at least as many successes as it has, and one
/// more if it is guarded. So the search has infinitely many if infinitely many are guarded. That leaves the
/// chains that from some point on have no guarded call, and there is none if they would shorten one
/// argument for ever.
bool keeps_answering(const Behaviour& search, Interpreter& interpreter);

}  // namespace semrun::forecast
