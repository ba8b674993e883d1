#pragma once

#include "machines/builtins/families.h"

namespace semrun::prolog {

/// The program's own procedures that exist, in order of definition. Given an atom for a name, only
/// those with that name.
std::vector<const Procedure*> user_procedures(WorldCall& call, Term name);

/// The items of an argument such as that of dynamic/1, joined by commas or in lists.
std::vector<Term> declaration_argument(WorldCall& call, Term items);

}  // namespace semrun::prolog
