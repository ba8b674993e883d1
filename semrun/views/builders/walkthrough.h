#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

/// Adds to a view what a page needs to step through a depth-first run: the program, the machine's
/// states and the tree. With no view, the page shows only those.
std::unique_ptr<ViewBuilder> with_walkthrough(std::unique_ptr<ViewBuilder> view,
                                              const Subject& subject);

}  // namespace semrun
