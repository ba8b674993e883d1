// portray_clause/1,2 and listing/0,1, in the layout that SWI-Prolog's users know.
#include "machines/builtins/families.h"
#include "machines/builtins/io/stream_arguments.h"
#include "machines/builtins/io/term_output.h"
#include "machines/builtins/predicates.h"
#include "machines/builtins/written.h"
#include "semantics/program/qualified.h"
#include "semantics/syntax/clause_layout.h"

namespace semrun::prolog {
namespace {

std::string laid_out(WorldCall& call, Term clause, const VariableNames& names) {
    if (!is_acyclic(clause)) throw representation_error("acyclic_term");
    const auto name = [&](Term variable) { return names.at(variable); };
    std::size_t length = 0;
    return lay_out_clause(clause, call.program().symbols, [&](Term term, int priority) {
        constexpr std::size_t most_indentation = 128;
        std::string text =
            written(call, term, {.spacing = true, .priority = priority, .variable_name = name});
        call.require_room(length += text.size() + most_indentation);
        return text;
    });
}

bool portray_clause(WorldCall& call) {
    Stream& stream = text_output(call, 1);
    const Term clause = last_argument(call);
    put(call, stream, laid_out(call, clause, letter_names(call, clause)));
    return true;
}

/// A clause of the text keeps the names of its variables.
std::string listed(WorldCall& call, const Clause& clause) {
    const Term whole = clause.stored().term();
    if (!clause.location.source) return laid_out(call, whole, letter_names(call, whole));
    VariableNames names = letter_names(call, whole);
    for (const NamedVariable& named : clause.variables()) {
        std::string& name = names[named.variable];
        if (named.name != "_") {
            name = named.name;
        } else if (name != "_") {
            name.insert(0, "_");  // A grammar rule's translation added it.
        }
    }
    return laid_out(call, whole, names);
}

/// With a head, only the clauses that may match it.
void list(WorldCall& call, const Procedure& procedure, Term head = {}) {
    Stream& stream = text_output(call, 1);
    if (procedure.dynamic) {
        put(call, stream,
            ":- dynamic " + write_indicator(procedure.functor, call.syntax()) + ".\n\n");
    }
    for (Cursor clauses = call.world().database.clauses(procedure, Key::any); clauses;
         clauses.advance()) {
        if (!head ||
            call.unifiable(head, clauses->clause->stored().instantiate(call.heap()).arg(0)))
            put(call, stream, listed(call, *clauses->clause));
    }
    put(call, stream, "\n");
}

/// `Name`, `Name/Arity` or `Name//Arity`, or under `swi` a head.
void list_named(WorldCall& call, Term wanted) {
    const bool nonterminal = wanted.is(known("//", 2));
    const bool has_arity = nonterminal || wanted.is(known("/", 2));
    if (call.swi() && !has_arity && wanted.is_compound()) {
        const Procedure* const procedure = call.world().database.find(wanted.functor());
        if (procedure == nullptr) throw existence_error("procedure", wanted.functor());
        return list(call, *procedure, wanted);
    }
    const Atom name = atom_argument(has_arity ? wanted.arg(0) : wanted);
    const auto arity = has_arity ? optional_integer(wanted.arg(1)) : std::nullopt;
    bool found = false;
    call.program().find({name, 0});  // which reads what the library has of that name
    for (const Procedure* const each : call.world().database.procedures()) {
        const Procedure& procedure = *each;
        if (procedure.functor.name() != name || procedure.meaning != Meaning::clauses) continue;
        if (arity && procedure.functor.arity() != *arity + (nonterminal ? 2 : 0)) continue;
        if (procedure.owner != Owner::user && !user_procedures(call, name).empty()) continue;
        list(call, procedure);
        found = true;
    }
    if (!found) throw existence_error("procedure", wanted);
}

bool listing(WorldCall& call) {
    if (call.goal().is_atom()) {
        // What the hook has made is listed, and must not be made again when that is loaded.
        const Functor hook(call.atom("term_expansion"), 2);
        for (const Procedure* const procedure : user_procedures(call, call.heap().variable())) {
            if (!call.swi() || procedure->functor != hook) list(call, *procedure);
        }
        return true;
    }
    for (const Term item : declaration_argument(call, call.arg(0))) {
        const auto [module, wanted] = Qualified{known("user"), item}.stripped();
        const bool is_private =
            wanted.is_atom() && call.swi() &&
            !user_procedures(call, private_name(module, wanted.atom(), call.program().symbols))
                 .empty();
        list_named(call, is_private ? private_name(module, wanted.atom(), call.program().symbols)
                                    : unqualified(call, item));
    }
    return true;
}

constexpr auto listing_table = std::to_array<Definition<WorldCall>>({
    {"portray_clause", 1, portray_clause},
    {"portray_clause", 2, portray_clause},
    {"listing", 0, listing},
    {"listing", 1, listing},
});

}  // namespace

Family listing_builtins() { return listing_table; }

}  // namespace semrun::prolog
