#pragma once

#include "semantics/program/program.h"

namespace semrun {

/// Gives the program the library of its dialect and edition. It comes before any text.
void load_library(Program& program);

/// Whether it has clauses that only the first edition of the library has.
bool is_of_first_edition(const Procedure* procedure);
/// Whether `swi` has a predicate of that name and arity.
bool is_known_under_swi(Functor functor, const Syntax& syntax);

}  // namespace semrun
