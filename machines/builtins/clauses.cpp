// Reading, adding and removing clauses (ISO 8.8.1 and 8.9).
#include "machines/builtins/families.h"
#include "machines/builtins/predicates.h"
#include "semantics/terms/body.h"

namespace semrun::prolog {
namespace {

struct ClauseParts {
    Term head, body;
};

ClauseParts parts_of(WorldCall& call, Term clause) {
    clause = unqualified(call, clause);
    const bool is_rule = clause.is(known(":-", 2));
    return {callable_argument(is_rule ? unqualified(call, clause.arg(0)) : clause),
            is_rule ? clause.arg(1) : known("true")};
}

/// The procedure of that name if it is dynamic, and null if the name is free for one. The library's
/// names are free.
const Procedure* modifiable(WorldCall& call, Functor functor) {
    const Procedure* const procedure = call.world().database.find(functor);
    if (procedure == nullptr || procedure->owner == Owner::library) return nullptr;
    if (procedure->owner == Owner::user && !call.world().database.exists(*procedure))
        return nullptr;
    if (procedure->dynamic) return procedure;
    throw permission_error("modify", "static_procedure", functor);
}

const Procedure& dynamic_procedure(WorldCall& call, Functor functor) {
    const Procedure* const procedure = modifiable(call, functor);
    return procedure != nullptr ? *procedure : call.world().database.declare_dynamic(functor);
}

template <Place place>
bool add(WorldCall& call) {
    const auto [head, body] = parts_of(call, call.arg(0));
    if (call.swi() && head.is(known("=>", 2))) throw not_supported("asserting a rule with =>");
    Clause clause(head, as_body(body, call.heap()));
    call.require_room(clause.stored().bytes());
    call.world().database.add(dynamic_procedure(call, head.functor()), std::move(clause), place);
    return true;
}

bool matches(WorldCall& call, const Record& record, const ClauseParts& wanted) {
    const Term copy = record.clause->stored().instantiate(call.heap());
    return call.unify(copy.arg(0), wanted.head) && call.unify(copy.arg(1), wanted.body);
}

/// Tries one clause, and leaves the later ones as an alternative. Null if it does not unify.
Record* next_match(WorldCall& call, const Procedure& procedure, const ClauseParts& wanted) {
    Cursor clauses = call.clauses_left()
                         ? call.clauses_left()
                         : call.world().database.clauses(procedure, key_of_goal(wanted.head));
    if (!clauses) return nullptr;
    Record& record = *clauses;
    clauses.advance();
    if (clauses) call.retry_with(clauses);
    return matches(call, record, wanted) ? &record : nullptr;
}

bool clause(WorldCall& call) {
    const ClauseParts wanted{callable_argument(unqualified(call, call.arg(0))), call.arg(1)};
    const Procedure* const procedure = call.world().database.find(wanted.head.functor());
    if (procedure != nullptr && !procedure->dynamic) {
        if (procedure->meaning != Meaning::clauses || procedure->owner == Owner::system ||
            (call.iso() && procedure->owner == Owner::user)) {
            throw permission_error("access", "private_procedure", procedure->functor);
        }
    }
    if (wanted.body.is_number() || wanted.body.is_string())
        throw type_error("callable", wanted.body);
    return procedure != nullptr && next_match(call, *procedure, wanted) != nullptr;
}

bool retract(WorldCall& call) {
    const ClauseParts wanted = parts_of(call, call.arg(0));
    const Functor functor = wanted.head.functor();
    // The logical update view holds even if the procedure has been abolished since.
    const Procedure* const procedure =
        call.clauses_left() ? call.world().database.find(functor) : modifiable(call, functor);
    Record* const record = procedure != nullptr ? next_match(call, *procedure, wanted) : nullptr;
    if (record != nullptr) call.world().database.erase(*procedure, *record);
    return record != nullptr;
}

bool retractall(WorldCall& call) {
    const Term head = callable_argument(unqualified(call, call.arg(0)));
    const Procedure& procedure = dynamic_procedure(call, head.functor());
    Database& database = call.world().database;
    for (Cursor clauses = database.clauses(procedure, key_of_goal(head)); clauses;
         clauses.advance()) {
        const Trial trial(call.bindings());
        if (matches(call, *clauses, {head, call.heap().variable()}))
            database.erase(procedure, *clauses);
    }
    return true;
}

/// `Name/Arity`, or in the relaxed dialect `Name//Arity` for a nonterminal.
Functor indicator_argument(WorldCall& call, Term indicator) {
    indicator = unqualified(call, instantiated(indicator));
    const bool nonterminal = indicator.is(known("//", 2)) && !call.iso();
    if (!nonterminal && !indicator.is(known("/", 2)))
        throw type_error("predicate_indicator", indicator);
    instantiated(indicator.arg(1));
    const Atom name = atom_argument(unqualified(call, indicator.arg(0)));
    const std::int64_t arity = *optional_count(indicator.arg(1)) + (nonterminal ? 2 : 0);
    if (arity > Functor::max_arity) throw representation_error("max_arity");
    return {name, static_cast<std::uint32_t>(arity)};
}

/// Whether it is the program's own, and the dialect lets such a one be changed as a whole.
bool is_open(WorldCall& call, const Procedure* procedure) {
    return procedure != nullptr && procedure->owner == Owner::user && !call.iso();
}

bool abolish(WorldCall& call) {
    const Functor functor = indicator_argument(call, call.arg(0));
    const Procedure* procedure = call.world().database.find(functor);
    if (!is_open(call, procedure)) procedure = modifiable(call, functor);
    if (procedure != nullptr) call.world().database.abolish(*procedure);
    return true;
}

bool dynamic(WorldCall& call) {
    for (const Term item : declaration_argument(call, call.arg(0))) {
        const Functor functor = indicator_argument(call, item);
        if (!is_open(call, call.world().database.find(functor))) modifiable(call, functor);
        call.world().database.declare_dynamic(functor);
    }
    return true;
}

constexpr auto clauses_table = std::to_array<Definition<WorldCall>>({
    {"asserta", 1, add<Place::first>},
    {"assertz", 1, add<Place::last>},
    {"assert", 1, add<Place::last>},
    {"clause", 2, clause},
    {"retract", 1, retract},
    {"retractall", 1, retractall},
    {"abolish", 1, abolish},
    {"dynamic", 1, dynamic},
});

}  // namespace

Family clause_builtins() { return clauses_table; }

}  // namespace semrun::prolog
