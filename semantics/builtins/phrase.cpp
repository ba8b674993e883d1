#include "semantics/builtins/phrase.h"

#include "semantics/builtins/arguments.h"
#include "semantics/terms/grammar.h"

namespace semrun {

namespace {

Term body_of(Term call, const Program& program) {
    return prolog::callable_argument(prolog::unqualified(call.arg(0), program));
}

Term rest_of(Term call) { return call.arity() == 3 ? call.arg(2) : known("[]"); }

}  // namespace

Term phrase_translation(Term call, const Program& program, Arena& heap) {
    return translate_grammar_body(body_of(call, program), call.arg(1), rest_of(call),
                                  program.symbols, heap);
}

Term phrase_goal(Term call, const Program& program, Arena& heap) {
    body_of(call, program);  // its error comes first
    // Only the first cell, or a parser that calls phrase/3 at each token would be quadratic.
    for (const Term list : {call.arg(1), rest_of(call)}) {
        if (!list.is_variable() && !list.is_nil() && !list.is_cons())
            throw type_error("list", list);
    }
    return phrase_translation(call, program, heap);
}

}  // namespace semrun
