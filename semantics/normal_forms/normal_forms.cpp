#include "semantics/normal_forms/normal_forms.h"

#include <algorithm>
#include <set>

#include "semantics/terms/inspect.h"
#include "semantics/terms/join.h"

namespace semrun {
namespace {

/// A1, A2, …, or with more As if a clause has one of those names.
std::vector<NamedVariable> name_arguments(std::span<const Term> arguments,
                                          const Procedure& procedure) {
    std::set<std::string_view> taken;
    for (const Clause* clause : procedure.clauses) {
        for (const NamedVariable& variable : clause->variables()) taken.insert(variable.name);
    }
    std::vector<NamedVariable> names;
    for (const Term argument : arguments) {
        std::string name = 'A' + std::to_string(names.size() + 1);
        while (taken.contains(name)) name.insert(0, "A");
        names.push_back({argument, name, {}});
    }
    return names;
}

/// A variable that is an argument of the head needs no equation: it becomes that argument.
Term case_of(const Clause& clause, std::span<const Term> arguments, Atom equals,
             std::vector<NamedVariable>& names, Arena& arena) {
    std::vector<Term> values(clause.slots());
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const Term pattern = clause.head().arg(i);
        if (pattern.is_slot() && !values[pattern.slot_index()])
            values[pattern.slot_index()] = arguments[i];
    }
    for (std::size_t slot = 0; slot < values.size(); ++slot) {
        if (values[slot]) continue;
        values[slot] = arena.variable();
        names.push_back({values[slot], clause.variables()[slot].name, {}});
    }
    std::vector<Term> goals;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const Term value = substitute(clause.head().arg(i), values.data(), arena);
        if (value != arguments[i]) goals.push_back(arena.compound(equals, {arguments[i], value}));
    }
    if (!clause.is_fact()) {
        const Term body = substitute(clause.body(), values.data(), arena);
        std::ranges::copy(flatten(body, known(",", 2)), std::back_inserter(goals));
    }
    // Alone, `C -> T` would take the later cases for its else-branch.
    if (goals.size() == 1 && (goals[0].is(known("->", 2)) || goals[0].is(known("*->", 2))))
        goals.emplace_back(known("true"));
    return join(known(","), goals, known("true"), arena);
}

}  // namespace

Clause conjunction_form(const Clause& clause) {
    Arena arena;
    const Term body = join(known(","), flatten(clause.body(), known(",", 2)), known("true"), arena);
    Clause normal(clause.head(), body, clause.variables());
    normal.label = clause.label;
    return normal;
}

Clause disjunction_form(const Procedure& procedure, const Program& program) {
    Arena arena;
    const std::span<const Term> arguments = arena.variables(procedure.functor.arity());
    const Atom equals = program.original(known("=", 2)).name();
    std::vector<NamedVariable> names = name_arguments(arguments, procedure);
    std::vector<Term> cases;
    cases.reserve(procedure.clauses.size());
    for (const Clause* clause : procedure.clauses)
        cases.push_back(case_of(*clause, arguments, equals, names, arena));
    return {arena.compound(procedure.functor.name(), arguments),
            join(known(";"), cases, known("fail"), arena), names};
}

}  // namespace semrun
