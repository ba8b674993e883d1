#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

using MakeBuilder = std::unique_ptr<ViewBuilder> (*)(const Subject&);

/// A theorem is about the derivations of one machine.
std::optional<MachineKind> only_machine_for(ViewKind view);

/// Null if the machine has no such view.
MakeBuilder builder_for(ViewKind view, MachineKind machine);

}  // namespace semrun
