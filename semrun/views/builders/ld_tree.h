#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

/// `ld-tree`: every branch down to one depth, also those that Prolog prunes or never comes to. No
/// machine takes these steps, so the checker takes them by itself, by the rules that it holds the
/// machines to.
std::unique_ptr<ViewBuilder> make_ld_tree_view(const Subject& subject);

}  // namespace semrun
