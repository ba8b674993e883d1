#include "checker/typed/search/side_conditions.h"

#include <vector>

#include "checker/typed/search/states.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/join.h"

namespace semrun::typed {

Term SideConditions::equation(Term left, Term right, Arena& arena) const {
    return arena.compound(system_.program.original(known("=", 2)).name(), {left, right});
}

Term SideConditions::solve(std::span<const Term> goals, Term shown, Arena& arena) {
    Arena scratch;
    std::vector<Term> all{equation(scratch.variable(), shown, scratch)};
    all.insert(all.end(), goals.begin(), goals.end());
    const Clause query = make_query(conjunction_of(all, scratch));
    effort_.spend(query.stored().bytes() / sizeof(Term));
    Walk walk(system_.program, MachineKind::prolog, query, memory_, effort_);
    walk.prepare = [&](Search& search) {
        const Term goal = search.goal;
        if (goal.is(system_.inquiries.definition))
            search.goal = definition(goal.arg(0), goal.arg(1), search);
        if (goal.is(system_.inquiries.program_clause))
            search.goal = program_clause(goal.arg(0), goal.arg(1), search);
    };
    for (;;) {
        const Walk::Move move = walk.step();
        if (move.rule == Rule::answer) return copy_term(walk.search().variables[0], arena);
        if (move.rule == Rule::exhausted || !move.error.empty()) return {};
    }
}

// `false` has no sign, and means the same as an atom with no clauses.
bool SideConditions::is_atom(Term goal) const {
    return goal.is_callable() &&
           (subject_.meaning_of(goal) == Meaning::clauses || goal == known("false"));
}

//  definition(P, B)  is  B = B₁ ∨ … ∨ Bₙ,  for the instances P :- Bᵢ of the clauses
Term SideConditions::definition(Term atom, Term body, Search& search) {
    if (!is_atom(atom)) return known("fail");
    if (!is_ground(atom)) {
        throw Complaint{
            Complaint::Kind::unreadable, effort_.line,
            "this step cannot be checked: its lines leave the atom of definition/2 open"};
    }
    Arena& heap = search.unifier.heap;
    std::vector<Term> cases;
    if (const Procedure* const procedure = subject_.find(atom.functor())) {
        for (const Clause* const clause : procedure->clauses) {
            effort_.spend(Effort::step);
            if (search.unifier.head_unifies(*clause, atom))
                cases.push_back(
                    substitute(clause->body(), search.unifier.unify_head(*clause, atom), heap));
        }
    }
    return equation(body, disjunction_of(cases, heap), heap);
}

//  program_clause(P, B)  is  (P :- B) = C₁ ∨ … ∨ (P :- B) = Cₙ,  for copies of the clauses
Term SideConditions::program_clause(Term atom, Term body, Search& search) {
    Arena& heap = search.unifier.heap;
    std::vector<Term> cases;
    const Term wanted = heap.compound(known(":-"), {atom, body});
    const auto offer = [&](const Clause& clause) {
        effort_.spend(Effort::step);
        if (atom.is_variable() || search.unifier.head_unifies(clause, atom))
            cases.push_back(equation(wanted, clause.stored().instantiate(heap), heap));
    };
    if (atom.is_variable()) {
        for (const Clause& clause : subject_.clauses()) offer(clause);
    } else if (is_atom(atom) && subject_.find(atom.functor()) != nullptr) {
        for (const Clause* const clause : subject_.find(atom.functor())->clauses) offer(*clause);
    }
    return disjunction_of(cases, heap);
}

}  // namespace semrun::typed
