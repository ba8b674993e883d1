#pragma once

#include <optional>

#include "semantics/derivation/rule.h"
#include "semantics/program/program.h"
#include "semantics/text/diagnostic.h"

namespace semrun::linear {

/// Why the machine cannot run this query of a linear program, if it cannot. None takes a built-in
/// outside logic, and only `linear` takes more than Horn clauses. Only what the query reaches counts.
std::optional<Diagnostic> obstacle(MachineKind machine, const Program& program,
                                   const Clause& query);

}  // namespace semrun::linear
