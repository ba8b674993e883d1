#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

/// `ports`: the four-port trace of a run on any of the four depth-first machines.
std::unique_ptr<ViewBuilder> make_ports_view(const Subject& subject);

}  // namespace semrun
