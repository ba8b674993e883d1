// Breadth-first search, as Exercise 5.8 of Frank Pfenning's "Backtracking" asks for it, and the
// operator T_P of Hannes Strass's "Pure Prolog".
#include "semantics/derivation/rule_tables.h"

namespace semrun {

using enum Rule;

// clang-format off
std::span<const RuleFigure> breadth_rules() {
    static const std::vector<RuleFigure> table{
        {conjunction, "and", "∧", {"A / B ∧ S / Q"}, "A ∧ B / S / Q"},
        {truth, "true", "⊤", {"B / S / Q"}, "⊤ / B ∧ S / Q"},
        {answer, "answer", "answer", {}, "⊤ / ⊤ / Q"},
        {disjunction, "or", "∨", {"A / S / Q ∨ (B ∧ S)"}, "A ∨ B / S / Q"},
        {falsehood, "fail", "⊥", {"B / S / Q"}, "⊥ / S′ / (B ∧ S) ∨ Q"},
        {equal, "eq", "≐", {"⊤ / S / Q"}, "s ≐ t / S / Q", "s and t unify"},
        {unequal, "neq", "≠", {"⊥ / S / Q"}, "s ≐ t / S / Q", "s and t do not unify"},
        {arithmetic, "arith", "arith", {"⊤ / S / Q"}, "E / S / Q", "the arithmetic fact E holds"},
        {arithmetic_fails, "arith-fails", "arith⊥", {"⊥ / S / Q"}, "E / S / Q", "E does not hold"},
        {existential, "exists", "∃", {"A / S / Q"}, "∃x. A / S / Q"},
        {builtin, "builtin", "built-in", {"B / S / Q"}, "P / S / Q", "the built-in P leaves B, which is ⊤ but for phrase; if it has another solution, P joins the back of Q"},
        {builtin_fails, "builtin-fails", "built-in⊥", {"⊥ / S / Q"}, "P / S / Q", "the built-in P fails"},
        {dif_fails, "dif-fails", "dif⊥", {"⊥ / S / Q"}, "A / S / Q", "the two sides of an open dif have become the same"},
        {expand, "expand", "expand", {"⊥ / S / Q ∨ (B₁ ∧ S) ∨ … ∨ (Bₙ ∧ S)"}, "P / S / Q", "the clauses for P are P :- B₁, …, P :- Bₙ"},
    };
    return table;
}

// I is the stages so far, and J what the next one has added so far.
std::span<const RuleFigure> fixpoint_rules() {
    static const std::vector<RuleFigure> table{
        {consequence, "consequence", "consequence", {"I / J, P"}, "I / J", "P :- B is an instance of a clause, B holds in I, and P is new"},
        {stage, "stage", "stage", {"I, J / ε"}, "I / J", "J is not empty, and no consequence is left"},
        {collect, "collect", "collect", {"I / J"}, "I / J", "a new instance of the query holds in I: it is the next answer"},
        {lookup, "lookup", "lookup", {"I / J"}, "I / J", "a long search of I has found nothing new yet"},
    };
    return table;
}
// clang-format on

}  // namespace semrun
