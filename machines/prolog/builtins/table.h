#pragma once

#include "semantics/program/program.h"

namespace semrun::prolog {

class Call;
using BuiltinFunction = bool (*)(Call&);

/// The function of a procedure outside logic, whose id is its place in `builtin_table`.
BuiltinFunction builtin_function(ProcedureId id);

}  // namespace semrun::prolog
