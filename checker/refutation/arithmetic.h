#pragma once

#include <optional>

#include "checker/refutation/unifier.h"
#include "semantics/program/program.h"

namespace semrun {

/// Whether an `is` or a comparison holds. Throws as `evaluate` does.
bool arithmetic_holds(Term goal, const Program& program, Unifier& unifier);
/// The same, but nothing if an expression has no value.
std::optional<bool> try_arithmetic(Term goal, const Program& program, Unifier& unifier);

/// Solves the goals in any order in which they can be evaluated, and leaves those that cannot.
/// False if one does not hold.
bool settle_arithmetic(std::vector<Term>& goals, const Program& program, Unifier& unifier);

}  // namespace semrun
