#include "checker/kernel/kernel.h"

#include <gtest/gtest.h>

#include <fstream>
#include <set>

#include "semantics/terms/inspect.h"
#include "tests/support/program.h"

namespace semrun {
namespace {

using enum ProofRule;

/// One step, on premises that are given to it. `terms` lists its conclusion, its premises and, for
/// the rule `clause`, the instance of `p(X) :- q(X)`.
struct Claim {
    ProofRule rule;
    const char* terms;
    const char* flaw;  ///< empty if the step is right
};

// clang-format off
constexpr auto claims = std::to_array<Claim>({
    {truth, "[true]", ""},
    {truth, "[fail]", "⊤I concludes only true"},
    {truth, "[3]", "the conclusion is no proposition"},
    {conjunction, "[(a, b), a, b]", ""},
    {conjunction, "[f(a, b), a, b]", "∧I concludes only a conjunction"},
    {conjunction, "[(c, b), a, b]", "the first premise is not the left conjunct"},
    {conjunction, "[(a, c), a, b]", "the second premise is not the right conjunct"},
    {left, "[(a ; c), a]", ""},
    {right, "[(c ; a), a]", ""},
    {left, "[(a, c), a]", "∨I concludes only a disjunction"},
    {right, "[(b -> c ; a), a]", "∨I does not conclude an if-then-else"},
    {left, "[(c ; a), a]", "the premise is not that disjunct"},
    {right, "[(a ; c), a]", "the premise is not that disjunct"},
    {equality, "[f(X, 1.5) = f(X, 1.5)]", ""},
    {equality, "[f(a, a)]", "≐I concludes only an equation"},
    {equality, "[X = Y]", "the two sides are not the same term"},
    {equality, "[1 = 1.0]", "the two sides are not the same term"},
    {existential, "[b^q(b), q(b)]", ""},
    {existential, "[f(b, a), a]", "∃I concludes only X^G"},
    {existential, "[b^c, a]", "the premise is not the quantified goal"},
    {clause, "[p(f(Y)), q(f(Y)), f(Y)]", ""},
    {clause, "[q(a), q(a), a]", "the clause is not one of the program's for this predicate"},
    {clause, "[unknown(a), q(a), a]", "the clause is not one of the program's for this predicate"},
    {clause, "[p(b), q(a), a]", "the conclusion is not the clause's head"},
    {clause, "[p(a), q(b), a]", "the premise is not the clause's body"},
    {clause, "[p(a), a, a]", "the premise is not the clause's body"},
    {arithmetic, "[18446744073709551616 is 2 ^ 64]", ""},
    {arithmetic, "[1 + 1 < 3]", ""},
    {arithmetic, "[f(1, 2)]", "the conclusion is not arithmetic"},
    {arithmetic, "[3 is 1 + 1]", "the expression has another value"},
    {arithmetic, "[1 + 1 is 1 + 1]", "the expression has another value"},
    {arithmetic, "[3 < 1 + 1]", "the comparison is false"},
    {arithmetic, "[X < 1]", "the expression has no value"},
    {arithmetic, "[0 is random(1)]", "the expression's value is a matter of chance"},
    {neutral, "[!]", ""},
    {neutral, "[write(a)]", ""},
    {neutral, "[var(a)]", "only a cut or output is read as true"},
    {call, "[call(q, a), q(a)]", ""},
    {call, "[once((a, b)), (call(a), b)]", ""},
    {call, "[catch(a, _, c), call(a)]", ""},
    {call, "[phrase(q, [a], []), q([a], [])]", ""},
    {call, "[phrase(q, [a], []), q([b], [])]", "the premise is not what the grammar body stands for"},
    {call, "[p(a), a]", "the conclusion calls no goal"},
    {call, "[call(X, a), a]", "what is called is no goal"},
    {call, "[call(q, b), q(a)]", "the premise is not the goal that is called"},
    {call, "[call(q(a)), q(call(a))]", "the premise is not the goal that is called"},
    {call, "[call((a, c)), (a, b)]", "the premise is not the goal that is called"},
    {then_branch, "[(a -> b ; c), a, b]", ""},
    {then_branch, "[(a *-> b), a, b]", ""},
    {then_branch, "[(a ; b), a, b]", "the conclusion has no then-branch"},
    {then_branch, "[(c -> b), a, b]", "the first premise is not the condition"},
    {then_branch, "[(a -> c ; b), a, b]", "the second premise is not the then-branch"},
    {else_branch, "[(c -> c ; b), \\+ c, b]", ""},
    {else_branch, "[(q(c) ; b), \\+ c, b]", "the conclusion has no else-branch"},
    {else_branch, "[(a -> c ; b), q(a), b]", "the first premise is no negation"},
    {else_branch, "[(a -> c ; b), \\+ c, b]", "what is negated is not the condition"},
    {else_branch, "[(c -> b ; c), \\+ c, b]", "the second premise is not the else-branch"},
    {refuted, "[a \\= b]", ""},
    {refuted, "[c]", "only a negation is proved by a refutation"},
    {assumed, "[var(a)]", ""},
    {assumed, "[7 is random(9)]", ""},
    {assumed, "[p(a)]", "only the result of a built-in outside logic may be assumed"},
    {assumed, "[a = b]", "only the result of a built-in outside logic may be assumed"},
    {assumed, "[7 is 1 + 1]", "only the result of a built-in outside logic may be assumed"},
    {assumed, "[call(fail)]", "only the result of a built-in outside logic may be assumed"},
    {asserted, "[q(c), a]", ""},
    {asserted, "[p(c), a]", "a static predicate has no asserted clauses"},
    {caught, "[catch(c, _, a), call(a)]", ""},
    {caught, "[f(c, c, a), a]", "the conclusion catches nothing"},
    {caught, "[catch(a, _, c), a]", "the premise is not the recovery goal"},
    {lemma, "[a]", "there is no such lemma"},
});
// clang-format on

class KernelTest : public ::testing::Test {
protected:
    KernelTest() {
        testing::add_clauses(program, ":- dynamic a/0, b/0, q/1.\np(X) :- q(X).\nq(z).\n");
    }

    Term term(std::string_view text) { return testing::read_term(text, program, arena); }

    /// A right step with that conclusion.
    ProofId given(Term goal) {
        if (goal.is(known("\\+", 1))) return proof.add({.rule = assumed, .conclusion = goal});
        if (goal.is(known("call", 1))) return proof.add({call, {}, goal, {given(goal.arg(0))}});
        if (goal.is(known(",", 2)))
            return proof.add({conjunction, {}, goal, {given(goal.arg(0)), given(goal.arg(1))}});
        return proof.add(
            {asserted, {}, goal, {proof.add({.rule = truth, .conclusion = known("true")})}});
    }

    std::string flaw() {
        const auto result = kernel.check(proof);
        const Flaw* const found = std::get_if<Flaw>(&result);
        return found != nullptr ? std::string(found->reason) : "";
    }

    Program program;
    Arena arena;
    Kernel kernel{program, arena};
    Proof proof;
};

// A step's flaw is compared word for word, so with any one condition gone, some row fails.
TEST_F(KernelTest, EachSideConditionRejectsWhatItShould) {
    for (const Claim& claim : claims) {
        proof = {};
        const std::vector<Term> terms = list_parts(term(claim.terms)).items;
        ProofStep step{claim.rule, {}, terms[0], {}, &program.clauses().front(), &terms.back()};
        for (std::size_t i = 0; i < premise_count(claim.rule); ++i)
            step.premises.at(i) = given(terms.at(i + 1));
        proof.add(step);
        EXPECT_EQ(flaw(), claim.flaw) << claim.terms;
    }
}

TEST_F(KernelTest, EverySideConditionInTheSourceHasATest) {
    std::set<std::string> tested{
        "the proof is empty", "the conclusion is a cyclic term", "a premise is not an earlier step",
        "the conclusion is no instance of the lemma", "that is not the answer which is claimed"};
    for (const Claim& claim : claims) tested.insert(claim.flaw);
    std::ifstream source(SEMRUN_SOURCE_DIR "/checker/kernel/kernel.cpp");
    std::size_t conditions = 0;
    for (std::string text; source.ignore(1 << 20, '"') && std::getline(source, text, '"');) {
        // What starts with a space is a remark on an assumption.
        if (text.find(' ') == std::string::npos || text.starts_with(' ')) continue;
        EXPECT_TRUE(tested.contains(text)) << text;
        ++conditions;
    }
    EXPECT_GT(conditions, 30U);
}

TEST_F(KernelTest, AProofHasAStep) { EXPECT_EQ(flaw(), "the proof is empty"); }

TEST_F(KernelTest, AStepIsNotItsOwnPremise) {
    proof.add({asserted, {}, term("a"), {ProofId{0}}});
    EXPECT_EQ(flaw(), "a premise is not an earlier step");
}

TEST_F(KernelTest, ACyclicTermProvesNoEquation) {
    const Term equation = term("X = s(X)");
    *equation.arg(0).cell() = equation.arg(1);
    proof.add({.rule = equality, .conclusion = equation});
    EXPECT_EQ(flaw(), "the conclusion is a cyclic term");
}

TEST_F(KernelTest, AClauseThatOnlyLooksLikeTheProgramsIsRefused) {
    Clause forged(term("p(a)"), known("true"));
    forged.number = ClauseNumber{1};
    proof.add({clause,
               {},
               term("p(a)"),
               {proof.add({.rule = truth, .conclusion = known("true")})},
               &forged});
    EXPECT_EQ(flaw(), "the clause is not one of the program's for this predicate");
}

TEST_F(KernelTest, ALemmaGivesItsInstancesAndNothingElse) {
    proof.add({.rule = equality, .conclusion = term("f(X) = f(X)")});
    const LemmaId id = kernel.remember(std::get<Proved>(kernel.check(proof))).value();
    proof.steps = {{lemma, id, term("f(a) = f(a)")}};
    EXPECT_EQ(flaw(), "");
    proof.steps = {{lemma, id, term("f(a) = f(b)")}};
    EXPECT_EQ(flaw(), "the conclusion is no instance of the lemma");
}

TEST_F(KernelTest, AWarrantIsForTheAnswerThatWasProved) {
    const Term both = term("answer(X) :- X = a");
    const Clause asked(both.arg(0), both.arg(1));
    proof.add({.rule = equality, .conclusion = term("a = a")});
    const auto is_given = [&](const char* answer) {
        return std::holds_alternative<Warrant>(kernel.warrant(proof, asked, term(answer)));
    };
    EXPECT_TRUE(is_given("'$record'(a)"));
    EXPECT_FALSE(is_given("'$record'(b)"));
    EXPECT_FALSE(is_given("'$record'(_)"));
}

TEST_F(KernelTest, SettlesALeafItselfWhateverItIsCalled) {
    for (const ProofRule rule : {fact, refuted, assumed}) {
        for (const auto& [goal, holds] :
             {std::pair("\\+ fail", true), std::pair("\\+ true", false)}) {
            proof.steps = {{.rule = rule, .conclusion = term(goal)}};
            const Proved proved = std::get<Proved>(kernel.check(proof));
            EXPECT_EQ(proved.assumptions().empty(), holds) << goal;
            EXPECT_EQ(kernel.remember(proved).has_value(), holds) << goal;
        }
    }
}

}  // namespace
}  // namespace semrun
