#include "machines/systems/inquiries.h"

#include <fmt/core.h>

#include <unordered_map>
#include <utility>
#include <vector>

#include "machines/prolog/rules.h"
#include "machines/systems/log.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/join.h"

namespace semrun::systems {
namespace {

Term copy_record(const Clause& clause, const Closure& body, Arena& heap) {
    return heap.compound(known("$record"), {Term::small(static_cast<std::int64_t>(clause.number)),
                                            body.values ? body.values : Term(known("[]"))});
}

/// A term with fresh variables in place of its own. It shares what is known to be ground.
struct Double {
    Double(Term original, Arena& heap) : term(original) {
        std::unordered_map<Term, Term, TermHash> made;
        for (std::vector<Term*> places{&term}; !places.empty();) {
            Term& place = *places.back();
            places.pop_back();
            const Term part = place.deref();
            if (part.known_ground()) continue;
            const auto [found, is_new] = made.try_emplace(part);
            if (is_new && part.is_variable()) {
                found->second = heap.variable();
                variables.emplace_back(part, found->second);
            } else if (is_new) {
                found->second = heap.compound(part.name(), part.args());
                for (std::size_t i = part.arity(); i-- > 0;)
                    places.push_back(&found->second.args()[i]);
            }
            place = found->second;
        }
    }

    Term term;
    std::vector<std::pair<Term, Term>> variables;  ///< each with its double, from left to right
};

/// Unifies the inquiry's second argument with the body, and tells its entry of the copies.
Rule conclude(prolog::State& state, Term goal, Term body, std::span<const Term> copies) {
    if (!state.bindings.unify(goal.arg(1), body))
        return go(state, Rule::builtin_fails, prolog::bottom);
    if (goal.arity() == 3)
        state.bindings.bind(Entry(goal.arg(2)).field(Entry::Field::extra),
                            state.heap().list(copies));
    return go(state, Rule::builtin, prolog::top);
}

}  // namespace

//  B is (E₁ ∧ B₁) ∨ … ∨ (Eₙ ∧ Bₙ), for the clauses Hᵢ :- Bᵢ whose heads unify with P, by Eᵢ
//  ────────────────────────────────────────────────────────────────────────────────────────
//                                    definition(P, B)
Rule Inquirer::definition(prolog::State& state, Term goal) const {
    const Term atom = goal.arg(0);
    if (atom.is_variable()) return throwing(state, instantiation_error());
    std::optional<Cursor> clauses = clauses_for(atom);
    if (!clauses) return go(state, Rule::builtin_fails, prolog::bottom);
    std::vector<Term> cases, copies;
    for (; *clauses; clauses->advance()) {
        if (const Term found = case_of(state, atom, **clauses, copies)) cases.push_back(found);
    }
    const Term body = disjunction_of(cases, state.heap());
    return conclude(state, goal, body, copies);
}

//  P :- B is an instance of a clause
//  ─────────────────────────────────      and the later clauses are an alternative
//        program_clause(P, B)
Rule Inquirer::program_clause(prolog::State& state, Term goal) const {
    Arena& heap = state.heap();
    const Term atom = goal.arg(0);
    if (atom.is_variable()) {
        const Term choice = heap.compound(known(","), {each_predicate(atom, heap), goal});
        return go(state, Rule::builtin, {{choice}, state.here()});
    }
    const Progress progress = std::exchange(state.resumed, {});
    Cursor clauses = progress ? progress.clauses : clauses_for(atom).value_or(Cursor());
    const auto [clause, body, before] = resolve_first(state.bindings, arguments(atom), clauses);
    if (clause == nullptr) return go(state, Rule::builtin_fails, prolog::bottom);
    require_ground_body(*clause, atom);
    if (clauses) {
        state.failure.save(
            {prolog::Alternative::Kind::retry, state.this_step(), {{goal}}, state.stack, clauses},
            before);
    }
    const Term copy = copy_record(*clause, body, heap);
    return conclude(state, goal, body.build(heap), {&copy, 1});
}

std::optional<Cursor> Inquirer::clauses_for(Term atom) const {
    if (!atom.is_callable()) return std::nullopt;
    const Procedure* const procedure = subject_.database.target(atom.functor()).procedure;
    // `false` has no sign, and means the same as an atom with no clauses.
    if (procedure == nullptr || atom == known("false")) return Cursor();
    if (procedure->meaning != Meaning::clauses) return std::nullopt;
    return subject_.database.clauses(*procedure, key_of_goal(atom));
}

// The head is unified with a copy of the atom, so that what it asks of the atom's variables is left in
// equations, and holds of this case alone. A ground atom needs none.
Term Inquirer::case_of(prolog::State& state, Term atom, const Record& record,
                       std::vector<Term>& copies) const {
    Arena& heap = state.heap();
    const Term* const fresh = heap.top();
    const Double copy(atom, heap);
    const Closure body = resolve(state.bindings, arguments(copy.term), record);
    if (!body.term) return {};
    require_ground_body(*record.clause, atom);
    std::vector<Term> goals;
    for (const auto& [variable, its_double] : copy.variables) {
        const Term value = its_double.deref();
        if (value.is_variable() && value.cell() >= fresh) {
            state.bindings.bind(value, variable);
        } else {
            goals.push_back(heap.compound(known("="), {variable, value}));
        }
    }
    if (!record.clause->is_fact()) goals.push_back(body.build(heap));
    copies.push_back(copy_record(*record.clause, body, heap));
    return conjunction_of(goals, heap);
}

/// P = p(_) ; P = q(_, _) ; …
Term Inquirer::each_predicate(Term atom, Arena& heap) const {
    std::vector<Term> choices;
    for (const Procedure* const procedure : subject_.database.procedures()) {
        if (procedure->owner != Owner::user) continue;
        const Functor functor = procedure->functor;
        const Term head = heap.compound(functor.name(), heap.variables(functor.arity()));
        choices.push_back(heap.compound(known("="), {atom, head}));
    }
    return disjunction_of(choices, heap);
}

// Slots are numbered from the head on.
void Inquirer::require_ground_body(const Clause& clause, Term atom) const {
    if (system_.logic_variables || clause.is_fact()) return;
    const std::size_t in_head = variables_of(clause.head()).size();
    if (in_head == clause.slots()) return;
    const Program& program = subject_.program;
    throw InputError(Diagnostic{
        Severity::error, clause.location,
        fmt::format(
            "{} is for ground goals, as it does not say `:- logic_variables.`, but for {} "
            "the clause {} gives a goal with the variable {}",
            system_.file,
            write_term(atom, program, {.max_length = 200, .variable_name = variable_numbering()}),
            program.rule_name(clause), clause.variables()[in_head].name)});
}

}  // namespace semrun::systems
