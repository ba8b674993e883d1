#pragma once

#include <vector>

#include "checker/kernel/leaves.h"

namespace semrun {

/// An outline shows each goal as it was in the end, and a test such as `X \== Y` may have held earlier
/// and be false by then. This finds the `lapsed` steps that have no such excuse: the goals before them
/// had bound all that they look at. It can only reject, and so needs no trust.
std::vector<ProofId> bound_in_time(const Proof& proof, const Claim& claim,
                                   const std::vector<ProofId>& lapsed, const Program& program,
                                   std::size_t memory);

}  // namespace semrun
