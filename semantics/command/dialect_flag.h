#pragma once

#include "semantics/command/command.h"
#include "semantics/languages/languages.h"

namespace semrun {

/// `--dialect`
Flag dialect_flag(DialectChoice& choice);
/// With what `SEMRUN_DIALECT` says. Throws InputError.
DialectChoice with_environment(DialectChoice choice);

}  // namespace semrun
