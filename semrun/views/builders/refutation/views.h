#pragma once

#include <memory>

#include "semrun/views/builders/builder.h"

// `refutation`: the evidence on which the verdict on a run's end rests.
namespace semrun {

/// The search of the kernel for "no", for the depth-first machines and `breadth`.
std::unique_ptr<ViewBuilder> make_search_refutation(const Subject& subject);
/// The closed set, for `fixpoint`.
std::unique_ptr<ViewBuilder> make_closed_set(const Subject& subject);
/// The refuter's search, for `linear`.
std::unique_ptr<ViewBuilder> make_linear_refutation(const Subject& subject);

}  // namespace semrun
