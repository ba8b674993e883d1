#pragma once

#include "semantics/derivation/derivation.h"
#include "semantics/derivation/proof.h"

namespace semrun {

/// Theorem 5.1 of Frank Pfenning's "Backtracking", as a program: from A / ⊤ / ⊥, to `A true`. It also
/// has the cases for the rules that `prolog` adds.
///
/// The theorem gives (A ∧ S) ∨ F. Between a ∨ and the ⊥ that takes up its alternative, every case only
/// hands on a proof of a disjunct of F. So replay leaves those steps out, and the derivation has that
/// ⊥, with the disjunction for its goal, in place of the ∨. What remains are the subcases for A ∧ S.
Proof theorem_5_1(const Derivation& derivation, Selection selection, const Program& program,
                  Arena& arena);

}  // namespace semrun
