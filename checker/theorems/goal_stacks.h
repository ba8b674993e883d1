#pragma once

#include "semantics/derivation/derivation.h"
#include "semantics/derivation/proof.h"

// The theorems of Frank Pfenning's "Goal Stacks", as programs.
namespace semrun {

/// Soundness: from Γ →FR [G] · ε with goal stacks, to Γ →FR [G] without.
Derivation theorem_1(const Derivation& with_stacks);

/// Completeness: from Γ →FR [G], to Γ →FR [G] · ε.
Derivation theorem_3(const Derivation& backchained);

/// From Γ →FR [G], to `G true`.
Proof defocus(const Derivation& backchained, Selection selection, const Program& program,
              Arena& arena);

}  // namespace semrun
