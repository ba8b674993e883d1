#include "checker/replay/backtracking.h"

#include <utility>

#include "checker/theorems/backtracking.h"

namespace semrun {

Proof ConnectivesReplay::soundness() {
    return theorem_5_1(search_.derivation, search_.selection, search_.program,
                       search_.unifier.heap);
}

Rule ConnectivesReplay::go(Rule rule, Term goal, Support support) {
    search_.note(rule, support);
    search_.goal = goal;
    return rule;
}

Rule ConnectivesReplay::fail(Rule rule) {
    search_.goal = bottom;
    return rule;
}

// A ∧ B / S / F  to  A / B ∧ S / F
Rule ConnectivesReplay::conjunction() {
    search_.note(Rule::conjunction);
    search_.split_conjunction();
    return Rule::conjunction;
}

// ⊤ / B ∧ S / F  to  B / S / F,  and ⊤ / ⊤ / F is an answer
Rule ConnectivesReplay::truth() {
    if (search_.stack == FrameId::none) return go(Rule::answer, bottom);
    const Frame next = search_.pop();
    search_.origin = next.origin;
    return go(Rule::truth, next.goal);
}

// A ∨ B / S / F  to  A / S / (B ∧ S) ∨ F
Rule ConnectivesReplay::disjunction() {
    search_.save(Branch::Kind::disjunct);
    return go(Rule::disjunction, search_.goal.arg(0));
}

// s ≐ t / S / F  to  ⊤ / S / F  or  ⊥ / S / F
Rule ConnectivesReplay::equality() {
    const bool equal = search_.unifier.unify(search_.goal.arg(0), search_.goal.arg(1));
    return equal ? go(Rule::equal, top) : fail(Rule::unequal);
}

Rule ConnectivesReplay::arithmetic() {
    return search_.solve_arithmetic() ? go(Rule::arithmetic, top) : fail(Rule::arithmetic_fails);
}

// P / S / F  to  B / S / (P′ ∧ S) ∨ F  or  ⊥ / S / F
Rule ConnectivesReplay::builtin(const Step& claimed) {
    const Term next = take_builtin(Rule::builtin, claimed).next;
    search_.goal = next ? next : bottom;
    return next ? Rule::builtin : Rule::builtin_fails;
}

Rule BacktrackReplay::advance(const Step& claimed) {
    if (cases_ != nullptr) return split_cases();
    if (dif_fails()) return fail(Rule::dif_fails);
    if (!search_.goal.is_callable()) reject_goal("is not a pure goal");
    switch (search_.meaning()) {
        case Meaning::clauses: return atom();
        case Meaning::conjunction: return conjunction();
        case Meaning::truth: return truth();
        case Meaning::falsehood: return falsehood();
        case Meaning::existential: return go(Rule::existential, search_.goal.arg(1));
        case Meaning::disjunction:
            if (is_if_then_else(search_.goal)) break;
            return disjunction();
        case Meaning::equality: return equality();
        case Meaning::evaluation:
        case Meaning::comparison: return arithmetic();
        default: break;
    }
    return builtin(claimed);
}

// P / S / F  to  the disjunction of the clauses whose heads unify with P: none, one or several
Rule BacktrackReplay::atom() {
    const ClauseUse use = search_.clauses.use_next(search_.goal);
    if (use.clause == nullptr) return fail(Rule::no_clause);
    if (use.next == nullptr) return search_.enter(Rule::atom, use);
    search_.unifier.undo(use.before);
    cases_ = use.clause;
    return Rule::cases;
}

// The rule ∨, for a disjunction of cases
Rule BacktrackReplay::split_cases() {
    const Clause& first = *std::exchange(cases_, nullptr);
    search_.save(Branch::Kind::clauses, search_.clauses.next_match(search_.goal, first.number),
                 search_.unifier.mark());
    enter_case(first);
    return Rule::disjunction;
}

// ⊥ / S′ / (B ∧ S) ∨ F  to  B / S / F
Rule BacktrackReplay::falsehood() {
    if (search_.branches.empty()) return Rule::exhausted;
    const Branch branch = search_.resume();
    if (branch.kind == Branch::Kind::disjunct) return go(Rule::falsehood, branch.goal.arg(1));
    if (branch.kind == Branch::Kind::retry) return Rule::falsehood;
    if (search_.clauses.next_match(branch.goal, branch.clause->number) != nullptr) {
        cases_ = branch.clause;
    } else {
        enter_case(*branch.clause);
    }
    return Rule::falsehood;
}

// P ≐ H ∧ B, or B ∧ P ≐ H where the right conjunct is selected first
void BacktrackReplay::enter_case(const Clause& clause) {
    Arena& heap = search_.unifier.heap;
    const Term* const instance = heap.variables(clause.slots()).data();
    search_.note({Rule::cases, Support::logic, search_.goal, &clause, instance});
    const Atom equals = search_.program.original(known("=", 2)).name();
    search_.goal = heap.compound(equals, {search_.goal, substitute(clause.head(), instance, heap)});
    if (clause.is_fact()) return;
    std::array conjuncts{search_.goal, substitute(clause.body(), instance, heap)};
    if (search_.selection == Selection::right) std::swap(conjuncts[0], conjuncts[1]);
    search_.goal = heap.compound(known(","), conjuncts);
}

}  // namespace semrun
