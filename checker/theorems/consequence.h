#pragma once

#include <functional>

#include "checker/refutation/unifier.h"
#include "semantics/derivation/proof.h"

// The soundness of T_P, as a program: what it adds to true atoms is true.
namespace semrun {

/// Why an atom is in T_P(I), or why an instance of the query holds in I.
struct Reason {
    const Clause* clause;
    /// In the order of the body: the number of each atom of I, and 1 or 2 for the side of each ∨.
    std::vector<std::uint32_t> choices;
    /// A list of the solutions of the body's functions, in their order. Its variables must not be bound.
    Term solutions = known("[]");
};

struct Consequence {
    Term head;
    ProofId proof;  ///< of the head; for a query, of the body
};

/// Gives a fresh copy of the atom with that number, and its proof.
using Premises = std::function<Consequence(std::uint32_t number)>;

/// Adds to the proof the most general instance of the clause that fits the reason. Throws Rejection
/// if there is none.
Consequence derive_consequence(const Reason& reason, const Premises& premises, Proof& proof,
                               const Program& program, Unifier& unifier);

}  // namespace semrun
