#pragma once

#include "semantics/terms/arena.h"

// Grammar rules as clauses (ISO/IEC TS 13211-3). Both functions throw PrologError.
namespace semrun {

/// `Head --> Body` as `Head' :- Body'`.
Term translate_grammar_rule(Term rule, Symbols& symbols, Dialect dialect, Arena& arena);

/// The goal that holds if `body` takes the list `before` to the list `after`, as for phrase/3.
Term translate_grammar_body(Term body, Term before, Term after, Symbols& symbols, Dialect dialect,
                            Arena& arena);

}  // namespace semrun
