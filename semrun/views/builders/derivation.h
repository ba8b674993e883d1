#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

/// `derivation`, for the four depth-first machines.
std::unique_ptr<ViewBuilder> make_derivation_view(const Subject& subject);

}  // namespace semrun
