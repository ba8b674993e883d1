#pragma once

#include "semantics/loading/program_text.h"

namespace semrun {

/// Adds one warning if the text plainly takes double quotes for strings, where they are codes.
void warn_of_strings(ProgramText& text, const Syntax& syntax);

}  // namespace semrun
