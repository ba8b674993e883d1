#pragma once

#include "semantics/derivation/rule.h"
#include "semrun/cli/options/command.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// `--show` and the flags that go with it, which write into `options`.
std::vector<Flag> view_flags(ViewOptions& options);

/// Throws InputError if the machine has no such view, or the view no such format.
void admit_view(const ViewOptions& options, MachineKind machine);

}  // namespace semrun
