#pragma once

#include "semantics/derivation/proof.h"

namespace semrun {

/// The proof as an outline that semcheck reads. Throws OutOfMemory where that would be absurdly long.
std::string write_outline(const Proof& proof, const Program& program);

}  // namespace semrun
