#include "machines/backtrack/backtrack.h"

#include "machines/builtins/solve.h"
#include "machines/shared/arithmetic.h"
#include "machines/shared/driver.h"

namespace semrun::backtrack {
namespace {

constexpr Term top = known("true");
constexpr Term bottom = known("fail");

Rule go(State& state, Rule rule, Term goal) {
    state.goal = {goal};
    return rule;
}

/// From the first of the clauses whose head unifies with the atom.
Cursor matching(State& state, Term atom, Cursor clauses) {
    for (; clauses; clauses.advance()) {
        const Trial trial(state.bindings);
        if (resolve(state.bindings, arguments(atom), *clauses).term) break;
    }
    return clauses;
}

Cursor after(Cursor clauses) {
    clauses.advance();
    return clauses;
}

/// P ≐ H ∧ B for a fresh copy of H :- B. The equation stands on the side that is selected first.
Term case_of(State& state, Term atom, const Clause& clause) {
    Arena& heap = state.heap();
    const Term* const values = heap.variables(clause.slots()).data();
    const Term equation =
        heap.compound(state.equals, {atom, substitute(clause.head(), values, heap)});
    if (clause.is_fact()) return equation;
    const Term body = substitute(clause.body(), values, heap);
    return state.selection == Selection::left ? heap.compound(known(","), {equation, body})
                                              : heap.compound(known(","), {body, equation});
}

std::pair<Term, Goal> disjuncts(State& state, const Goal& goal) {
    if (goal.first == nullptr) return {goal.term.arg(0), {goal.term.arg(1)}};
    const Clause& second = *goal.others->clause;
    const Cursor third = matching(state, goal.term, after(goal.others));
    return {case_of(state, goal.term, *goal.first),
            third ? Goal{goal.term, &second, third} : Goal{case_of(state, goal.term, second)}};
}

//  A / B ∧ S / F
//  ─────────────  ∧
//  A ∧ B / S / F
Rule conjunction(State& state, Term goal) {
    const auto [first, second] = state.in_order(goal);
    state.stack = push(second, state.stack, state.heap());
    return go(state, Rule::conjunction, first);
}

//    B / S / F
//  ─────────────  ⊤          ─────────  and ⊥ asks for the next answer
//  ⊤ / B ∧ S / F             ⊤ / ⊤ / F
Rule truth(State& state) {
    if (state.stack == empty_stack) return go(state, Rule::answer, bottom);
    return go(state, Rule::truth, pop(state.stack));
}

//  A / S / (B ∧ S) ∨ F
//  ───────────────────  ∨
//     A ∨ B / S / F
Rule disjunction(State& state) {
    const auto [left, right] = disjuncts(state, state.goal);
    state.failure.save({right, state.stack});
    return go(state, Rule::disjunction, left);
}

//       B / S / F
//  ────────────────────  ⊥          no rule for ⊥ / S / ⊥
//  ⊥ / S′ / (B ∧ S) ∨ F
Rule falsehood(State& state) {
    if (state.failure.empty()) return Rule::exhausted;
    const Alternative alternative = state.failure.resume();
    state.goal = alternative.goal;
    state.stack = alternative.stack;
    return Rule::falsehood;
}

//  s = t    ⊤ / S / F          s ≠ t    ⊥ / S / F
//  ──────────────────  ≐       ──────────────────  ≠
//    s ≐ t / S / F               s ≐ t / S / F
Rule equality(State& state, Term goal) {
    if (state.bindings.unify(goal.arg(0), goal.arg(1))) return go(state, Rule::equal, top);
    return go(state, Rule::unequal, bottom);
}

//  E holds    ⊤ / S / F             E does not hold    ⊥ / S / F
//  ────────────────────  arith      ────────────────────────────  arith⊥
//       E / S / F                            E / S / F
Rule arithmetic(State& state, Term goal) {
    if (solve_arithmetic({goal}, *state.procedure_of(goal), state.program, state.bindings)) {
        return go(state, Rule::arithmetic, top);
    }
    return go(state, Rule::arithmetic_fails, bottom);
}

//    A / S / F
//  ─────────────  ∃
//  ∃x. A / S / F
Rule existential(State& state, Term goal) { return go(state, Rule::existential, goal.arg(1)); }

//  P leaves B    B / S / (P′ ∧ S) ∨ F                P fails    ⊥ / S / F
//  ──────────────────────────────────  built-in      ────────────────────  built-in⊥
//              P / S / F                                  P / S / F
//
// B is ⊤ but for a grammar body. P′ is P with its later solutions, if it may have any.
Rule builtin(State& state, Term goal) {
    const Solved solved = solve_builtin(state, goal, {state.goal.progress});
    if (!solved.next) return go(state, Rule::builtin_fails, bottom);
    if (solved.rest)
        state.failure.save({{.term = goal, .progress = solved.rest.term}, state.stack},
                           solved.before);
    return go(state, Rule::builtin, solved.next);
}

//  ⊥ / S / F
//  ─────────  dif⊥      where the two sides of an open dif have become the same
//  A / S / F
Rule dif_fails(State& state) { return go(state, Rule::dif_fails, bottom); }

//  B / S / F                                        B
//  ─────────  atom      for the one rule            ─
//  P / S / F                                        P
Rule atom(State& state, Term goal, const Record& rule) {
    const Closure body = resolve(state.bindings, arguments(goal), rule);
    if (!body.term) return go(state, Rule::no_clause, bottom);
    state.details.clause = rule.clause->number;
    return go(state, Rule::atom, body.build(state.heap()));
}

//  (P ≐ H₁ ∧ B₁) ∨ … ∨ (P ≐ Hₙ ∧ Bₙ) / S / F
//  ─────────────────────────────────────────  cases      (for n = 0 that is ⊥: "no clause")
//                 P / S / F
Rule cases(State& state, Term goal) {
    Cursor first = state.clauses_for(goal);
    if (first && after(first)) first = matching(state, goal, first);
    if (!first) return go(state, Rule::no_clause, bottom);
    const Cursor second = matching(state, goal, after(first));
    if (!second) return atom(state, goal, *first);
    state.goal = {goal, first->clause, second};
    return Rule::cases;
}

}  // namespace

Rule step(State& state) {
    if (state.goal.first != nullptr) return disjunction(state);
    const Term goal = state.goal.term;
    if (goal != bottom && !state.differences_hold()) return dif_fails(state);
    switch (state.meaning_of(goal)) {
        case Meaning::clauses: return cases(state, goal);
        case Meaning::conjunction: return conjunction(state, goal);
        case Meaning::truth: return truth(state);
        case Meaning::falsehood: return falsehood(state);
        case Meaning::disjunction:
            return is_if_then_else(goal) ? builtin(state, goal) : disjunction(state);
        case Meaning::equality: return equality(state, goal);
        case Meaning::evaluation:
        case Meaning::comparison: return arithmetic(state, goal);
        case Meaning::existential: return existential(state, goal);
        default: return builtin(state, goal);
    }
}

State::State(World& in, const Clause& query, const RunSettings& settings)
    : Run(in, query, settings),
      goal{query_goal(query).build(heap())},
      equals(program.original(known("=", 2)).name()) {}

void Alternative::keep(Collector& collector) {
    collector.keep(goal.term);
    collector.keep(goal.progress);
    collector.keep(stack);
}

void State::keep(Collector& collector) {
    collector.keep(goal.term);
    collector.keep(goal.progress);
    collector.keep(stack);
    failure.keep(collector);
}

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings) {
    return drive<State>(world, query, settings, [](State& state) { return step(state); });
}

}  // namespace semrun::backtrack
