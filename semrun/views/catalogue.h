#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

using MakeBuilder = std::unique_ptr<ViewBuilder> (*)(const Subject&);

/// A theorem is about the derivations of one machine.
std::optional<MachineKind> only_machine_for(ViewKind view);

/// The machine for a user who has named none, by the view or else by the name of the program.
MachineKind implied_machine(std::optional<ViewKind> view, std::string_view program);

/// Null if the machine has no such view.
MakeBuilder builder_for(ViewKind view, MachineKind machine);

}  // namespace semrun
