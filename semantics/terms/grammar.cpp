#include "semantics/terms/grammar.h"

#include <algorithm>

#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

class Translator {
public:
    Translator(Symbols& symbols, Arena& arena) : symbols_(symbols), arena_(arena) {}

    Term body(Term body, Term before, Term after) {
        if (!is_acyclic(body)) throw representation_error("acyclic_term");
        Term goal;
        whole_ = body.deref();
        pending_.push_back({&goal, whole_, before, after});
        while (!pending_.empty()) {
            const Part part = pending_.back();
            pending_.pop_back();
            *part.goal = translate(part.body, part.before, part.after);
        }
        return goal;
    }

    Term nonterminal(Term term, Term before, Term after) {
        if (term.arity() + 2 > Functor::max_arity) throw representation_error("max_arity");
        std::vector<Term> args(term.args().begin(), term.args().end());
        args.insert(args.end(), {before, after});
        return arena_.compound(term.name(), args);
    }

    Term terminals(Term list, Term before, Term after) {
        const ListParts parts = list_parts(list);
        if (parts.tail.is_variable()) throw instantiation_error();
        if (!parts.tail.is_nil()) throw type_error("list", list);
        return equation(before, arena_.list(parts.items, after));
    }

    Term both(Term first, Term second) { return arena_.compound(known(","), {first, second}); }

private:
    /// A piece of the body, and the cell that is to hold its goal.
    struct Part {
        Term* goal;
        Term body, before, after;
    };

    Term translate(Term body, Term before, Term after) {
        if (body.is_variable())
            return arena_.compound(symbols_.intern("phrase"), {body, before, after});
        if (!body.is_callable()) throw type_error("callable", whole_);
        if (body.is_nil() || body.is_cons()) return terminals(body, before, after);
        switch (body.functor().bits()) {
            case known(",", 2).bits():
            case known("->", 2).bits():
            case known("*->", 2).bits(): {
                const Term middle = arena_.variable();
                const Term goal = unfilled(body.functor());
                fill(goal, 1, body, middle, after);
                return fill(goal, 0, body, before, middle);
            }
            case known(";", 2).bits():
            case known("|", 2).bits(): {
                const Term goal = unfilled(known(";", 2));
                fill(goal, 1, body, before, after);
                return fill(goal, 0, body, before, after);
            }
            case known("\\+", 1).bits():
                return both(fill(unfilled(body.functor()), 0, body, before, arena_.variable()),
                            equation(before, after));
            case known("{}", 1).bits(): return both(body.arg(0), equation(before, after));
            case known("{}", 0).bits(): return equation(before, after);
            case known("!", 0).bits(): return both(body, equation(before, after));
            default: return nonterminal(body, before, after);
        }
    }

    Term equation(Term left, Term right) { return arena_.compound(known("="), {left, right}); }

    Term unfilled(Functor functor) {
        Term* const cells = arena_.variables(functor.arity() + 1).data();
        cells[0] = Term::header(functor);
        return Term::compound(cells);
    }

    /// Has that argument of `body` translated into the same argument of `goal`.
    Term fill(Term goal, std::size_t index, Term body, Term before, Term after) {
        pending_.push_back({&goal.args()[index], body.arg(index), before, after});
        return goal;
    }

    Symbols& symbols_;
    Arena& arena_;
    Term whole_;
    std::vector<Part> pending_;
};

}  // namespace

Term translate_grammar_rule(Term rule, Symbols& symbols, Arena& arena) {
    rule = rule.deref();
    const bool pushes_back = rule.arg(0).is(known(",", 2));
    const Term head = pushes_back ? rule.arg(0).arg(0) : rule.arg(0);
    if (head.is_variable()) throw instantiation_error();
    if (!head.is_callable() || head.is_cons() || head.is_nil()) throw type_error("callable", head);

    Translator translate(symbols, arena);
    const Term before = arena.variable();
    const Term after = arena.variable();
    const Term rest = pushes_back ? arena.variable() : after;
    Term body = translate.body(rule.arg(1), before, rest);
    if (pushes_back)
        body = translate.both(body, translate.terminals(rule.arg(0).arg(1), after, rest));
    return arena.compound(known(":-"), {translate.nonterminal(head, before, after), body});
}

Term translate_grammar_body(Term body, Term before, Term after, Symbols& symbols, Arena& arena) {
    return Translator(symbols, arena).body(body, before, after);
}

}  // namespace semrun
