#pragma once

#include "semantics/command/command.h"
#include "semantics/derivation/rule.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// `--format`, `-o` and the others that any drawing takes, which write into `options`.
std::vector<Flag> format_flags(ViewOptions& options);
/// `--show` and the flags that go with it, those among them.
std::vector<Flag> view_flags(ViewOptions& options);

/// Whether `-o` names anything but standard output.
bool goes_to_a_file(const ViewOptions& options);

/// Throws InputError if a terminal would be sent what it cannot show.
void admit_format(const ViewOptions& options);
/// The same, and also if the machine has no such view, or the view no such format.
void admit_terminal_view(const ViewOptions& options, MachineKind machine);

}  // namespace semrun
