#pragma once

#include <string>

#include "semantics/program/program.h"

// Clauses in messages.
namespace semrun {

/// A part of the clause, with the names that its variables were given. A long one is cut short.
std::string part_text(Term part, const Clause& clause, const Syntax& syntax);

/// `plus#2 (peano.pl:5)`, or `the query`.
std::string cite(const Clause& clause, const Program& program);

}  // namespace semrun
