#pragma once

#include <string>

#include "checker/verdict/findings.h"
#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// The view whose drawing is typed for this one; nothing if it has no typed form on that machine.
std::optional<ViewKind> typed_view(ViewKind view, MachineKind machine);

/// The drawing as an outline. Throws InputError unless the checker reads it back, with its gaps filled.
std::string typed_form(const Drawing& drawing, const ViewOptions& options, const Program& program,
                       std::size_t memory, const systems::System* rules = nullptr);

}  // namespace semrun
