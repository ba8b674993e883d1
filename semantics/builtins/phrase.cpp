#include "semantics/builtins/phrase.h"

#include "semantics/builtins/arguments.h"
#include "semantics/terms/grammar.h"

namespace semrun {

Term phrase_goal(Term call, const Program& program, Arena& heap) {
    const Term body = prolog::callable_argument(prolog::unqualified(call.arg(0), program));
    const Term rest = call.arity() == 3 ? call.arg(2) : known("[]");
    // Only the first cell, or a parser that calls phrase/3 at each token would be quadratic.
    for (const Term list : {call.arg(1), rest}) {
        if (!list.is_variable() && !list.is_nil() && !list.is_cons())
            throw type_error("list", list);
    }
    return translate_grammar_body(body, call.arg(1), rest, program.symbols, heap);
}

}  // namespace semrun
