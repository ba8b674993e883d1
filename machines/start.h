#pragma once

#include "machines/shared/machine.h"

namespace semrun {

/// Why the machine cannot run the query, if it cannot. Only what the query can reach counts.
std::optional<Diagnostic> refusal(MachineKind machine, World& world, const Clause& query);

/// The query is one that the machine does not refuse.
std::unique_ptr<Machine> start_machine(MachineKind machine, World& world, const Clause& query,
                                       const RunSettings& settings = {});

}  // namespace semrun
