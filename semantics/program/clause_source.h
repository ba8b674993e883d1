#pragma once

#include "semantics/program/clause.h"
#include "semantics/syntax/syntax.h"

// Where the parts of a clause stand in its file. A clause does not keep that, so it is read again.
namespace semrun {

/// Of each occurrence of the atom, from left to right.
std::vector<Position> positions_of(Atom atom, const Clause& clause, const Syntax& syntax);

/// Of a goal in the body. Where the text does not show it, that of the clause.
Location location_of(Term goal, const Clause& clause, const Syntax& syntax);

}  // namespace semrun
