#pragma once

#include "semrun/why/failures.h"

// Slips that beginners often make. These are guesses, and are put as such.
namespace semrun::why {

/// What may have been meant at the calls at which a search stops. There are at most a few.
std::vector<std::string> near_misses(const FailureLog& log, const World& world);

/// The same for a call of a built-in. Empty if there is nothing to say.
std::string builtin_miss(const FailedCall& call, const World& world);

/// Whether it is a sum, a product or the like, which a beginner may take for its value.
bool looks_like_arithmetic(Term term);

}  // namespace semrun::why
