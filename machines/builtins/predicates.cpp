// Questions about procedures (ISO 8.8.2).
#include "machines/builtins/predicates.h"

#include "machines/builtins/families.h"
#include "machines/builtins/written.h"
#include "semantics/loading/directives.h"

namespace semrun::prolog {
namespace {

/// The name by which a module knows a procedure, if it does.
std::optional<Atom> name_in(Term module, const Procedure& procedure, WorldCall& call) {
    const Functor flat = procedure.functor;
    const std::string_view text = call.name(flat.name());
    const std::size_t colon = text.find(':', 1);
    const Atom name =
        colon == std::string_view::npos ? flat.name() : call.atom(text.substr(colon + 1));
    const Term asked =
        call.heap().compound(known(":"), {module, indicator({name, flat.arity()}, call.heap())});
    return unqualified(call, asked).arg(0) == flat.name() ? std::optional(name) : std::nullopt;
}

void current_predicate(WorldCall& call, Solutions& solutions) {
    const auto bare = [&](Term term) { return without_module(term, call.program()); };
    const Term wanted = bare(call.arg(0));
    const std::uint32_t hidden = call.swi() && wanted.is(known("//", 2)) ? 2 : 0;
    const bool has_parts = wanted.is(known("/", 2)) || hidden > 0;
    const Term name = has_parts ? bare(wanted.arg(0)) : wanted;
    const Term arity = has_parts ? wanted.arg(1) : wanted;
    if (!(name.is_variable() || name.is_atom()) ||
        !(arity.is_variable() || (arity.is_integer() && integer_argument(arity) >= 0))) {
        throw type_error("predicate_indicator", wanted);
    }
    // The solution keeps any `Module:` that the goal has.
    const auto like = [&](Term given, Term found) {
        return bare(given) != given ? call.heap().compound(known(":"), {given.arg(0), found})
                                    : found;
    };
    const Term qualified = has_parts && name != wanted.arg(0) ? wanted.arg(0) : call.arg(0);
    const bool in_module = call.swi() && qualified.is(known(":", 2));
    for (const Procedure* const procedure :
         user_procedures(call, in_module ? call.heap().variable() : name)) {
        const std::optional<Atom> own =
            in_module ? name_in(qualified.arg(0), *procedure, call) : procedure->functor.name();
        if (!own || procedure->functor.arity() < hidden) continue;
        const Term found = has_parts ? like(wanted.arg(0), *own) : *own;
        const Term count = Term::small(procedure->functor.arity() - hidden);
        solutions.add({like(call.arg(0), call.heap().compound(hidden > 0 ? known("//") : known("/"),
                                                              {found, count}))});
    }
}

void add_properties(WorldCall& call, const Procedure& procedure, Term head, Solutions& solutions) {
    Database& database = call.world().database;
    if (!database.exists(procedure)) return;
    const auto add = [&](std::string_view property) { solutions.add({head, call.atom(property)}); };
    add("defined");
    add("visible");
    add(procedure.dynamic ? "dynamic" : "static");
    if (procedure.meaning != Meaning::clauses || procedure.owner == Owner::system) {
        add("built_in");
        add("system");
    } else if (const Term wanted = call.arg(1); !wanted.is_atom()) {
        std::size_t count = 0;
        for (Cursor clauses = database.clauses(procedure, Key::any); clauses; clauses.advance())
            ++count;
        solutions.add({head, call.compound("number_of_clauses", {size_term(count)})});
    }
}

void predicate_property(WorldCall& call, Solutions& solutions) {
    const Term head = unqualified(call, call.arg(0));
    if (head.is_variable()) {
        for (const Procedure* const procedure : user_procedures(call, head)) {
            const Functor functor = procedure->functor;
            const Term general =
                call.heap().compound(functor.name(), call.heap().variables(functor.arity()));
            add_properties(call, *procedure, general, solutions);
        }
    } else if (const Procedure* const procedure =
                   call.world().database.find(callable_argument(head).functor())) {
        add_properties(call, *procedure, call.arg(0), solutions);
    }
}

constexpr auto predicates_table = std::to_array<Definition<WorldCall>>({
    {"current_predicate", 1, enumerated<current_predicate, WorldCall>},
    {"predicate_property", 2, enumerated<predicate_property, WorldCall>},
});

}  // namespace

std::vector<const Procedure*> user_procedures(WorldCall& call, Term name) {
    std::vector<const Procedure*> found;
    for (const Procedure* const each : call.world().database.procedures()) {
        const Procedure& procedure = *each;
        if (procedure.owner != Owner::user || !call.world().database.exists(procedure)) continue;
        // The library keeps records in procedures whose names start with `$`.
        const Term own = procedure.functor.name();
        if (name.is_atom() ? own == name : !call.name(own).starts_with('$'))
            found.push_back(&procedure);
    }
    return found;
}

std::vector<Term> declaration_argument(WorldCall& call, Term items) {
    if (!is_acyclic(items)) throw representation_error("acyclic_term");
    // With sharing it may have more items than memory holds. Then so has its text, and this throws.
    written(call, items);
    return declared_items(items);
}

Family predicate_builtins() { return predicates_table; }

}  // namespace semrun::prolog
