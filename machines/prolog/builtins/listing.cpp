// portray_clause/1,2 and listing/0,1, in the layout that SWI-Prolog's users know.
#include "machines/prolog/builtins/predicates.h"
#include "machines/prolog/builtins/spelling.h"
#include "machines/prolog/builtins/streams/stream_arguments.h"
#include "machines/prolog/builtins/streams/term_output.h"
#include "semantics/program/body.h"
#include "semantics/syntax/spelling.h"

namespace semrun::prolog {
namespace {

class ClauseLayout {
public:
    ClauseLayout(Call& call, VariableNames names) : call_(call), names_(std::move(names)) {}

    std::string clause(Term clause) {
        if (!is_acyclic(clause)) throw representation_error("acyclic_term");
        const bool is_rule = clause.is(known(":-", 2)) || clause.is(known("-->", 2));
        if (clause.is(known(":-", 1))) {
            out_ = ":- ";
            body(clause.arg(0), out_.size());
        } else if (clause.is(known(":-", 2)) && clause.arg(1) == known("true")) {
            term(clause.arg(0), 1199);
        } else if (is_rule) {
            term(clause.arg(0), 1199);
            (out_ += ' ') += call_.name(clause);
            new_line(indent);
            body(clause.arg(1), indent);
        } else {
            term(clause, 1200);
        }
        return out_ + (would_fuse(out_, ".") ? " .\n" : ".\n");
    }

private:
    static constexpr std::size_t indent = 4;
    /// Beyond it, goals are written on one line. That bounds the recursion.
    static constexpr std::size_t last_column = 120;

    void new_line(std::size_t column) {
        call_.require_room(out_.size());
        (out_ += '\n').append(column, ' ');
    }

    void term(Term term, int priority) {
        const auto name = [&](Term variable) { return names_.at(variable); };
        out_ +=
            written(call_, term, {.spacing = true, .priority = priority, .variable_name = name});
    }

    void body(Term goals, std::size_t column) {
        const std::vector<Term> parts = flatten(goals, known(",", 2));
        for (const Term part : std::span(parts).first(parts.size() - 1)) {
            goal(part, column);
            out_ += ',';
            new_line(column);
        }
        goal(parts.back(), column);
    }

    void goal(Term goal, std::size_t column) {
        if (column <= last_column && is_connective(goal)) {
            branches(goal, column);
        } else if (column <= last_column && goal.is(known("\\+", 1))) {
            out_ += "\\+ ";
            this->goal(goal.arg(0), column + 3);
        } else {
            term(goal, 999);
        }
    }

    void branches(Term rest, std::size_t column) {
        const auto start = [&](std::string_view sign) {
            new_line(column);
            (out_ += sign).append(indent - sign.size(), ' ');
        };
        out_ += "(   ";
        for (;; rest = rest.arg(1), start(";")) {
            const bool is_last = !rest.is(known(";", 2));
            Term branch = is_last ? rest : rest.arg(0);
            if (branch.is(known("->", 2)) || branch.is(known("*->", 2))) {
                body(branch.arg(0), column + indent);
                start(call_.name(branch));
                branch = branch.arg(1);
            }
            body(branch, column + indent);
            if (is_last) break;
        }
        new_line(column);
        out_ += ')';
    }

    Call& call_;
    VariableNames names_;
    std::string out_;
};

bool portray_clause(Call& call) {
    Stream& stream = text_output(call, 1);
    const Term clause = last_argument(call);
    put(call, stream, ClauseLayout(call, letter_names(call, clause)).clause(clause));
    return true;
}

/// A clause of the text keeps the names of its variables.
std::string listed(Call& call, const Clause& clause) {
    const Term whole = clause.stored().term();
    if (!clause.location.source) return ClauseLayout(call, letter_names(call, whole)).clause(whole);
    VariableNames names = letter_names(call, whole);
    for (const NamedVariable& named : clause.variables()) {
        std::string& name = names[named.variable];
        if (named.name != "_") {
            name = named.name;
        } else if (name != "_") {
            name.insert(0, "_");  // A grammar rule's translation added it.
        }
    }
    return ClauseLayout(call, std::move(names)).clause(whole);
}

void list(Call& call, const Procedure& procedure) {
    Stream& stream = text_output(call, 1);
    if (procedure.dynamic) {
        put(call, stream,
            ":- dynamic " + write_indicator(procedure.functor, call.program()) + ".\n\n");
    }
    for (Cursor clauses = call.world().database.clauses(procedure, Key::any); clauses;
         clauses.advance()) {
        put(call, stream, listed(call, *clauses->clause));
    }
    put(call, stream, "\n");
}

/// `Name`, `Name/Arity` or `Name//Arity`.
void list_named(Call& call, Term wanted) {
    const bool nonterminal = wanted.is(known("//", 2));
    const bool has_arity = nonterminal || wanted.is(known("/", 2));
    const Atom name = atom_argument(has_arity ? wanted.arg(0) : wanted);
    const auto arity = has_arity ? optional_integer(wanted.arg(1)) : std::nullopt;
    bool found = false;
    for (std::uint32_t id = 0; id < call.program().procedure_count(); ++id) {
        const Procedure& procedure = call.program().procedure(ProcedureId{id});
        if (procedure.functor.name() != name || procedure.meaning != Meaning::clauses) continue;
        if (arity && procedure.functor.arity() != *arity + (nonterminal ? 2 : 0)) continue;
        if (procedure.owner != Owner::user && !user_procedures(call, name).empty()) continue;
        list(call, procedure);
        found = true;
    }
    if (!found) throw existence_error("procedure", wanted);
}

bool listing(Call& call) {
    if (call.goal().is_atom()) {
        for (const Procedure* const procedure : user_procedures(call, call.heap().variable()))
            list(call, *procedure);
        return true;
    }
    for (const Term item : declaration_argument(call, call.arg(0)))
        list_named(call, unqualified(call, item));
    return true;
}

constexpr auto definitions = std::to_array<Definition>({
    {"portray_clause", 1, portray_clause},
    {"portray_clause", 2, portray_clause},
    {"listing", 0, listing},
    {"listing", 1, listing},
});

}  // namespace

Family listing_builtins() { return definitions; }

}  // namespace semrun::prolog
