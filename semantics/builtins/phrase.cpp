#include "semantics/builtins/phrase.h"

#include "semantics/builtins/arguments.h"
#include "semantics/program/qualified.h"
#include "semantics/terms/grammar.h"

namespace semrun {

namespace {

Term body_of(Term call, const Program& program) {
    if (call.arg(0).is_string()) return call.arg(0);
    if (program.flags.dialect != Dialect::swi)
        return prolog::callable_argument(prolog::without_module(call.arg(0), program));
    prolog::instantiated(Qualified{known("user"), call.arg(0)}.stripped().term);
    return prolog::callable_argument(call.arg(0));
}

Term rest_of(Term call) { return call.arity() == 3 ? call.arg(2) : known("[]"); }

}  // namespace

Term phrase_translation(Term call, const Program& program, Arena& heap) {
    if (call.name() == known(":")) return qualified_call(call, program, heap);
    return translate_grammar_body(body_of(call, program), call.arg(1), rest_of(call),
                                  program.symbols, program.flags.dialect, heap);
}

Term phrase_goal(Term call, const Program& program, Arena& heap) {
    if (call.name() == known(":")) return qualified_call(call, program, heap);
    body_of(call, program);  // its error comes first
    // Only the first cell, or a parser that calls phrase/3 at each token would be quadratic.
    for (const Term list : {call.arg(1), rest_of(call)}) {
        if (!list.is_variable() && !list.is_nil() && !list.is_cons())
            throw type_error("list", list);
    }
    return phrase_translation(call, program, heap);
}

}  // namespace semrun
