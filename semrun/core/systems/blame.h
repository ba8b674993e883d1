#pragma once

#include <optional>
#include <vector>

#include "semrun/core/systems/run.h"

// What users are told of a run by their own rules.
namespace semrun::systems {

/// The rule that a run ended in, at an error or a budget, and what it seems to do wrong.
std::optional<Diagnostic> blame(const System& system, const Result& result, const World& world);

/// To rules, a predicate that is not defined is one with no clauses. It may be a slip all the same.
std::vector<Diagnostic> undefined_predicates(const World& world, const Clause& query);

}  // namespace semrun::systems
