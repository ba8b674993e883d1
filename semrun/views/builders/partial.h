#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

/// `partial`, for the four depth-first machines.
std::unique_ptr<ViewBuilder> make_partial_view(const Subject& subject);

}  // namespace semrun
