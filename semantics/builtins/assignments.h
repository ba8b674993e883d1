#pragma once

// What b_setval/2 has set on a branch is kept in an open term, so that backtracking takes it off again
// and no term is ever overwritten. Its values share variables with the branch, which a step cannot
// carry, so the checker keeps such a term too.

#include <utility>

#include "semantics/terms/arena.h"

namespace semrun::prolog {

/// The equation that adds `entry` to the assignments. The entry's first argument is the key, an atom.
std::pair<Term, Term> assignment(Term assignments, Term entry, Arena& heap);

/// The newest entry for the key, or none.
Term last_assignment(Term assignments, Term key);

}  // namespace semrun::prolog
