#pragma once

#include "checker/linear/sequent_proof.h"

namespace semrun::linear {

/// The soundness of input, output and slack, as a program. Given a whole proof that says only which
/// resource each step uses, it fills in how ⊗R and ⊸L divide Δ. It is not trusted.
void place_splits(SequentProof& proof);

}  // namespace semrun::linear
