#pragma once

// What b_setval/2 has set on a branch is kept in an open list, so that backtracking takes it off again
// and no term is ever overwritten. Its values share variables with the branch, which a step cannot
// carry, so the checker keeps such a list too.

#include "semantics/builtins/arguments.h"

namespace semrun::prolog {

/// The equation that adds `entry` to the list. The entry's first argument is the key.
inline std::pair<Term, Term> assignment(Term assignments, Term entry, Arena& heap) {
    return {list_shape(assignments.deref()).tail, heap.list({&entry, 1}, heap.variable())};
}

/// The newest entry for the key, or none.
inline Term last_assignment(Term assignments, Term key) {
    Term entry;
    for (Term rest = assignments.deref(); rest.is_cons(); rest = rest.arg(1)) {
        if (rest.arg(0).arg(0) == key) entry = rest.arg(0);
    }
    return entry;
}

}  // namespace semrun::prolog
