#pragma once

#include "semantics/syntax/parser.h"

namespace semrun {

/// Says what is wrong with the term that starts at `start`, in which the parser is stuck, and moves
/// the lexer to where the next term should begin.
SyntaxError diagnose_and_recover(const Stuck& stuck, TextCursor start, Lexer& lexer,
                                 const Syntax& syntax);

}  // namespace semrun
