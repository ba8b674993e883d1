// Questions about procedures (ISO 8.8.2).
#include "machines/builtins/predicates.h"

#include "machines/builtins/families.h"
#include "machines/builtins/written.h"
#include "semantics/loading/directives.h"

namespace semrun::prolog {
namespace {

void current_predicate(WorldCall& call, Solutions& solutions) {
    const Term wanted = unqualified(call, call.arg(0));
    const bool has_parts = wanted.is(known("/", 2));
    const Term name = has_parts ? unqualified(call, wanted.arg(0)) : wanted;
    const Term arity = has_parts ? wanted.arg(1) : wanted;
    if (!(name.is_variable() || name.is_atom()) ||
        !(arity.is_variable() || (arity.is_integer() && integer_argument(arity) >= 0))) {
        throw type_error("predicate_indicator", wanted);
    }
    // The solution keeps any `Module:` that the goal has.
    const auto like = [&](Term given, Term found) {
        const bool qualified = unqualified(call, given) != given;
        return qualified ? call.heap().compound(known(":"), {given.arg(0), found}) : found;
    };
    for (const Procedure* const procedure : user_procedures(call, name)) {
        const Functor functor = procedure->functor;
        const Term found = has_parts ? like(wanted.arg(0), functor.name()) : functor.name();
        solutions.add({like(
            call.arg(0), call.heap().compound(known("/"), {found, Term::small(functor.arity())}))});
    }
}

void add_properties(WorldCall& call, const Procedure& procedure, Term head, Solutions& solutions) {
    const Database& database = call.world().database;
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
