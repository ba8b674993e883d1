#include "semantics/terms/grammar.h"

#include <algorithm>

#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

class Translator {
public:
    Translator(Symbols& symbols, Dialect dialect, Arena& arena)
        : symbols_(symbols), dialect_(dialect), arena_(arena) {}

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
        if (is_qualified(term) && term.arg(1).is_callable() && !is_qualified(term.arg(1)))
            return arena_.compound(term.name(),
                                   {term.arg(0), with_lists(term.arg(1), before, after)});
        return with_lists(term, before, after);
    }

    Term with_lists(Term term, Term before, Term after) {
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
        if (body.is_string()) return terminals(codes_of(body.text()), before, after);
        if (!body.is_callable()) throw type_error("callable", whole_);
        if (is_qualified(body)) {
            const Term goal = unfilled(body.functor());
            goal.args()[0] = body.arg(0);
            return fill(goal, 1, body, before, after);
        }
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

    bool is_qualified(Term term) const {
        return dialect_ == Dialect::swi && term.is(known(":", 2));
    }

    Term codes_of(std::string_view text) {
        std::vector<Term> codes;
        while (!text.empty()) codes.push_back(Term::small(take_character(text)));
        return arena_.list(codes);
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
    Dialect dialect_;
    Arena& arena_;
    Term whole_;
    std::vector<Part> pending_;
};

}  // namespace

Term translate_grammar_rule(Term rule, Symbols& symbols, Dialect dialect, Arena& arena) {
    rule = rule.deref();
    const bool pushes_back = rule.arg(0).is(known(",", 2));
    const Term head = pushes_back ? rule.arg(0).arg(0) : rule.arg(0);
    if (head.is_variable()) throw instantiation_error();
    if (!head.is_callable() || head.is_cons() || head.is_nil()) throw type_error("callable", head);

    Translator translate(symbols, dialect, arena);
    const Term before = arena.variable();
    const Term after = arena.variable();
    const Term rest = pushes_back ? arena.variable() : after;
    Term body = translate.body(rule.arg(1), before, rest);
    if (pushes_back) {
        const Term pushed = rule.arg(0).arg(1);
        body = translate.both(body, dialect == Dialect::swi
                                        ? translate.body(pushed, after, rest)
                                        : translate.terminals(pushed, after, rest));
    }
    return arena.compound(known(":-"), {translate.nonterminal(head, before, after), body});
}

Term translate_grammar_body(Term body, Term before, Term after, Symbols& symbols, Dialect dialect,
                            Arena& arena) {
    return Translator(symbols, dialect, arena).body(body, before, after);
}

}  // namespace semrun
