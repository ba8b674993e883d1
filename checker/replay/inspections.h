#pragma once

#include "checker/replay/search.h"

// Built-ins that only look at terms. Their results lie outside logic and are listed as assumptions,
// but the checker works them out for itself, so that a step need not carry the terms.
namespace semrun {

/// Whether the search's goal, an inspection, succeeds. Binds its results. `claimed` decides only what
/// depends on a machine's order of variables, and which argument arg/3 has come to.
bool confirm_inspection(Search& search, const Step& claimed);

/// Whether it may have several solutions.
bool enumerates(const Search& search);

}  // namespace semrun
