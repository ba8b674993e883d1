#pragma once

#include "semantics/terms/arena.h"

namespace semrun {

/// A copy with fresh variables, which shares the term's ground parts. It marks those as ground, so no
/// binding in the term may be undone later.
Term rename_apart(Term term, Arena& arena);

}  // namespace semrun
