#pragma once

// The built-ins that are functions of their arguments. The machines and the checker share them, as
// they share arithmetic, and every verdict on a run that calls one trusts it.

#include "semantics/builtins/call.h"

namespace semrun::prolog {

using Function = bool (*)(Call&);
/// Of a procedure whose meaning is `function`.
Function function_of(const Procedure& procedure);

// They come in families, a file each.
using Functions = std::span<const Definition<Call>>;
Functions term_functions();
Functions order_functions();
Functions atom_functions();
Functions text_functions();
Functions character_type_functions();
Functions integer_functions();
Functions list_functions();
Functions swi_text_functions();

}  // namespace semrun::prolog
