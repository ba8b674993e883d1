#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

/// The theorem that takes the machine's derivations, as a picture: for each answer, the derivation that
/// goes in, beside the one that the theorem's proof makes of it. Theorem 1 of "Goal Stacks" is for
/// `goalstack`, its Theorem 3 for `backchain`, and Theorem 5.1 of "Backtracking" for `backtrack`.
std::unique_ptr<ViewBuilder> make_theorem_view(const Subject& subject);

}  // namespace semrun
