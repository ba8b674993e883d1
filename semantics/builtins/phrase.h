#pragma once

#include "semantics/program/program.h"

namespace semrun {

/// The goal that a call of phrase/2,3 or `Module:Goal` stands for, not yet made a body. Throws PrologError.
Term phrase_translation(Term call, const Program& program, Arena& heap);
/// The same for a call that is about to run, whose lists are checked. They may become any term later.
Term phrase_goal(Term call, const Program& program, Arena& heap);

}  // namespace semrun
