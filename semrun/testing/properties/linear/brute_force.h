#pragma once

#include "semrun/testing/properties/linear/sequent.h"

namespace semrun::linear_cases {

/// In this order, so that `min` is "both" and `max` is "either".
enum class Provability : std::uint8_t { unprovable, unknown, provable };

/// Searches the plain sequent calculus: every rule on every formula, every split of Δ, and every
/// witness. It knows nothing of polarity, focus, unification or slack. It says `unknown` where it
/// finds no proof within its bounds: on copies from Γ, on the depth of witnesses, and on `effort`,
/// the number of sequents to look at. The problem is closed.
Provability brute_force(const Problem& problem, std::size_t effort);

}  // namespace semrun::linear_cases
