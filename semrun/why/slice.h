#pragma once

#include "semrun/analysis/loop.h"
#include "semrun/why/trials.h"

// Failure slices, after Ulrich Neumerkel and Fred Mesnard, "Localizing and Explaining Reasons for
// Non-terminating Logic Programs with Failure-Slices". With `false` put into its clauses, a program
// has a part of its tree. So if that part is infinite, the whole is.
namespace semrun::why {

struct SlicedClause {
    const Clause* clause;
    std::vector<Term> goals;
    /// How many of them come before `false`. With none, the clause is struck out; a fact has `true`.
    std::size_t kept;
};

struct Slice {
    SlicedClause query;
    std::vector<SlicedClause> clauses;  ///< the user's that the query can reach, as in the text
    std::string witness;                ///< that the slice loops
    bool repeats_a_call = false;        ///< exactly, and not with arguments that grow
};

/// The fewest clauses and goals that still loop. What a cut, a negation or a condition depends on is
/// kept whole. Nothing, if the text does not show all that is called, or if there are side effects.
std::optional<Slice> failure_slice(const Clause& query, const World& world, Allowance& allowance);

}  // namespace semrun::why
