// The rules of Frank Pfenning's "Backtracking", and what Prolog adds to them.
#include "semantics/derivation/rule_tables.h"

namespace semrun {
namespace {

using enum Rule;

// clang-format off
std::vector<RuleFigure> with_connectives(std::initializer_list<RuleFigure> own) {
    std::vector<RuleFigure> table{
        {conjunction, "and", "∧", {"A / B ∧ S / F"}, "A ∧ B / S / F"},
        {truth, "true", "⊤", {"B / S / F"}, "⊤ / B ∧ S / F"},
        {answer, "answer", "answer", {}, "⊤ / ⊤ / F"},
        {disjunction, "or", "∨", {"A / S / (B ∧ S) ∨ F"}, "A ∨ B / S / F"},
        {falsehood, "fail", "⊥", {"B / S / F"}, "⊥ / S′ / (B ∧ S) ∨ F"},
        {equal, "eq", "≐", {"⊤ / S / F"}, "s ≐ t / S / F", "s and t unify"},
        {unequal, "neq", "≠", {"⊥ / S / F"}, "s ≐ t / S / F", "s and t do not unify"},
        {arithmetic, "arith", "arith", {"⊤ / S / F"}, "E / S / F", "the arithmetic fact E holds"},
        {arithmetic_fails, "arith-fails", "arith⊥", {"⊥ / S / F"}, "E / S / F", "E does not hold"},
        {existential, "exists", "∃", {"A / S / F"}, "∃x. A / S / F"},
        {no_clause, "no-clause", "no clause", {"⊥ / S / F"}, "P / S / F", "no head unifies with P"},
        {builtin, "builtin", "built-in", {"B / S / F"}, "P / S / F", "the built-in P leaves B, which is ⊤ but for phrase; if it has another solution, P is added to F"},
        {builtin_fails, "builtin-fails", "built-in⊥", {"⊥ / S / F"}, "P / S / F", "the built-in P fails"},
        {dif_fails, "dif-fails", "dif⊥", {"⊥ / S / F"}, "A / S / F", "the two sides of an open dif have become the same"},
    };
    table.insert(table.end(), own);
    return table;
}

}  // namespace

std::span<const RuleFigure> backtrack_rules() {
    static const std::vector<RuleFigure> table = with_connectives({
        {atom, "atom", "atom", {"B / S / F"}, "P / S / F", "P :- B is the one clause for P"},
        {cases, "cases", "cases", {"(P ≐ H₁ ∧ B₁) ∨ … ∨ (P ≐ Hₙ ∧ Bₙ) / S / F"}, "P / S / F", "several heads unify with P"},
    });
    return table;
}

std::span<const RuleFigure> prolog_rules() {
    static const std::vector<RuleFigure> table = with_connectives({
        {atom, "atom", "atom", {"B / S / (P′ ∧ S) ∨ F"}, "P / S / F", "P :- B is the first clause for P; P′ is P with the later ones; a cut in B has origin F"},
        {redo, "redo", "redo", {"B / S / (P″ ∧ S) ∨ F"}, "⊥ / S′ / (P′ ∧ S) ∨ F", "P :- B is the first clause left to P′"},
        {cut, "cut", "!", {"⊤ / S / F₀"}, "! / S / F", "the cut has origin F₀"},
        {call, "call", "call", {"G / S / F"}, "call(G) / S / F", "a cut in G has origin F"},
        {once, "once", "once", {"G / commit(F) ∧ S / F"}, "once(G) / S / F"},
        {condition, "if", "if", {"C / commit(F) ∧ T ∧ S / (E ∧ S) ∨ F"}, "(C -> T ; E) / S / F", "a cut in C is local to C"},
        {commit, "commit", "commit", {"⊤ / S / F₀"}, "⊤ / commit(F₀) ∧ S / F"},
        {soft_commit, "soft-commit", "soft commit", {"⊤ / S / F without E"}, "⊤ / commit(E) ∧ S / F", "for (C *-> T ; E)"},
        {negation, "not", "¬", {"G / refute(F) / (⊤ ∧ S) ∨ F"}, "\\+ G / S / F"},
        {negation_fails, "not-fails", "¬⊥", {"⊥ / S / F₀"}, "⊤ / refute(F₀) / F"},
        {apart, "apart", "apart", {"⊤ / S / F"}, "s \\= t / S / F", "s and t do not unify"},
        {not_apart, "not-apart", "apart⊥", {"⊥ / S / F"}, "s \\= t / S / F", "s and t unify"},
        {catching, "catch", "catch", {"call(G) / handle(C, R, F) ∧ S / F"}, "catch(G, C, R) / S / F"},
        {catch_exit, "catch-exit", "catch exit", {"⊤ / S / F"}, "⊤ / handle(C, R, F₀) ∧ S / F"},
        {throwing, "throw", "throw", {"call(R) / S / F₀"}, "A / … ∧ handle(C, R, F₀) ∧ S / F", "A throws a ball, and C is the first catcher that unifies with it"},
        {findall, "findall", "findall", {"G / collect(T) / (collected(L) ∧ S) ∨ F"}, "findall(T, G, L) / S / F"},
        {collect, "collect", "collect", {"⊥ / S / F"}, "⊤ / collect(T) / F", "a copy of T is kept"},
        {collected, "collected", "collected", {"L ≐ [T₁, …, Tₙ] / S / F"}, "⊥ / S′ / (collected(L) ∧ S) ∨ F"},
        {lookup, "lookup", "lookup", {"B / S / F"}, "P / S / F", "the changed database has P :- B; if it may have more, P is added to F"},
        {lookup_fails, "lookup-fails", "lookup⊥", {"⊥ / S / F"}, "P / S / F", "the changed database has no further clause for P"},
        {cleanup, "cleanup", "cleanup", {"once(C) ∧ ⊥ / S / (A ∧ S) ∨ F"}, "A / S / F", "under swi, F has lost the last alternative of a call_cleanup(G, C)"},
    });
    return table;
}
// clang-format on

}  // namespace semrun
