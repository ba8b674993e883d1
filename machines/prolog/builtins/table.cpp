#include "machines/prolog/builtins/table.h"

namespace semrun::prolog {

BuiltinFunction builtin_function(ProcedureId /*id*/) { return nullptr; }

}  // namespace semrun::prolog
