#pragma once

// What the machines and the checker share of dif/2. None of it unifies.

#include <span>

#include "semantics/program/clause.h"
#include "semantics/terms/inspect.h"

namespace semrun {

/// Whether the two sides of an open dif/2 have become the same.
inline bool is_violated(Term difference) {
    const Term left = difference.arg(0);
    const Term right = difference.arg(1);
    return left == right || (!left.is_variable() && !right.is_variable() && identical(left, right));
}

/// An answer is the query's head with a value for each variable. If dif/2 goals are still open on
/// those, it has a list of them for one more argument. One on other variables can always be met.
Term with_constraints(Term values, std::span<const Term> open, Arena& arena);
/// That list's items.
std::vector<Term> constraints_of(Term answer, const Clause& query);

}  // namespace semrun
