#pragma once

#include "machines/prolog/builtins/arguments.h"

namespace semrun::prolog {

/// The program's own procedures that exist, in order of definition. Given an atom for a name, only
/// those with that name.
std::vector<const Procedure*> user_procedures(Call& call, Term name);

/// The items of an argument such as that of dynamic/1, joined by commas or in lists.
std::vector<Term> declaration_argument(Call& call, Term items);

}  // namespace semrun::prolog
