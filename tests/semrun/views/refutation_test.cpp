// --show=refutation, read as text.
#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "tests/semrun/views/programs.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class Refutations : public ::testing::Test {
protected:
    Refutations() { write_programs(shell_); }

    std::string show(const std::string& arguments, int status = 1) const {
        const Ran ran = shell_.run("rm -f view; semrun -o view --show=refutation " + arguments);
        EXPECT_EQ(ran.status, status) << arguments << '\n' << ran.err;
        return '\n' + shell_.read("view");
    }

    Shell shell_;
};

TEST_F(Refutations, AreTheSameOnEveryMachineThatSearchesFromTheGoal) {
    for (const std::string machine : {"backchain", "goalstack", "backtrack", "prolog", "breadth"}) {
        EXPECT_EQ(show("--machine=" + machine + " corpus/peano.pl 'even(s(s(s(z))))'"), R"(
even(s(s(s(z))))   (no other head unifies)
│ evs
even(s(z))   failure: no clause's head unifies

complete: every branch is closed, so there is no answer.
)");
    }
}

TEST_F(Refutations, EachLeafSaysWhyItIsClosed) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"f(X) = g(X)", "the terms clash"},
        {"1 > 2", "the arithmetic is false"},
        {"fail", "the goal is false"},
        {"a \\= a", "the terms unify"},
        {"length([a], 2)", "the built-in fails"},
        {"reverse([a,b], [a,b])", "the built-in fails"},
        {"stray(cat)", "the negated goal has an answer"},
        {"bagof(X, owns(eve, X), _)", "the goal has no answer"},
        {"dif(X, a), X = a", "dif(a,a) is violated"}};
    for (const auto& [query, reason] : cases) {
        EXPECT_THAT(
            show("home.pl " + shell_word(query)),
            AllOf(HasSubstr("failure: " + reason), HasSubstr("\ncomplete: "), Not(HasSubstr("$"))));
    }
}

TEST_F(Refutations, AnswersAreLeavesToo) {
    EXPECT_THAT(show("home.pl 'between(1, 2, K), dif(X, K)'", 0),
                AllOf(HasSubstr("(no other solution)"), HasSubstr("success: K = 2, dif(X,2)"),
                      HasSubstr("so there is no other answer.")));
}

TEST_F(Refutations, WhatACutSetsAsideIsSearched) {
    EXPECT_THAT(show("corpus/cut.pl 'min(1, 2, Z)'", 0),
                AllOf(HasSubstr("1 > 2   failure: the arithmetic is false   (pruned)"),
                      HasSubstr("\ncomplete: ")));
    EXPECT_THAT(show("corpus/cut.pl 'only_b(X)'"),
                AllOf(HasSubstr("success: X = b   (pruned)"), HasSubstr("\npruned: ")));
    EXPECT_THAT(show("home.pl '\\+ pet(X)'"),
                AllOf(HasSubstr("has an answer for some values"), HasSubstr("\npruned: "),
                      Not(HasSubstr("failure"))));
}

TEST_F(Refutations, WhatTheCheckerGivesUpIsNoFailure) {
    EXPECT_THAT(show("home.pl '(! ; var(X)), fail'"),
                AllOf(HasSubstr("not explored"), HasSubstr("\npruned: "),
                      Not(HasSubstr("built-in fails"))));
}

TEST_F(Refutations, AnAssumptionIsMarked) {
    EXPECT_THAT(show("home.pl 'atom(X)'"), AllOf(HasSubstr("failure: assumed: the built-in fails"),
                                                 HasSubstr("\nconditional, given atom(")));
}

TEST_F(Refutations, ABuiltinThatMayHaveMoreSolutionsSaysSo) {
    EXPECT_THAT(
        show("home.pl 'memberchk(X, [a,b])'", 0),
        AllOf(HasSubstr("(an instance may have further solutions)"), HasSubstr("\npruned: ")));
}

TEST_F(Refutations, AWrongRunRefutesNothing) {
    EXPECT_THAT(show("--machine=backchain --fault=first-clause-only home.pl 'pet(X), X = cow'", 4),
                AllOf(HasSubstr("\nunfinished: "), HasSubstr("the checker rejects")));
}

TEST_F(Refutations, ARunThatStopsShortRefutesNothing) {
    EXPECT_THAT(show("--answers=1 home.pl 'pet(X)'", 0),
                AllOf(HasSubstr("not explored"), HasSubstr("\nunfinished: "),
                      Not(HasSubstr("no other head"))));
    EXPECT_THAT(show("--steps=3000 --max-nodes=9 control.pl diverge", 3),
                HasSubstr("\nunfinished: "));
    EXPECT_THAT(show("home.pl 'pet(X), Y is Z'", 5),
                AllOf(HasSubstr("Y is Z   error"), HasSubstr("\nunfinished: ")));
}

TEST_F(Refutations, TheLimitsCutThePictureButNotTheVerdict) {
    for (const std::string limit : {"--max-nodes=6", "--max-depth=4"}) {
        const std::string text = show(limit + " control.pl 'count(500), fail'");
        EXPECT_THAT(text, AllOf(HasSubstr("⋮   more"), HasSubstr("\ncomplete: "),
                                HasSubstr("past --max-nodes")));
        EXPECT_LT(lines_of(text).size(), 16U);
    }
}

TEST_F(Refutations, ThatOfFixpointIsAClosedSet) {
    EXPECT_THAT(show("--machine=fixpoint home.pl 'pet(dog)'"),
                AllOf(HasSubstr("1  pet(cat)  pet#1\n2  pet(cow)  pet#2\n"),
                      HasSubstr("\ncomplete: from these atoms")));
    EXPECT_THAT(show("--machine=fixpoint home.pl 'pet(cat)'", 0),
                HasSubstr("\ncomplete: an answer is as general as the query"));
}

TEST_F(Refutations, ThatOfLinearIsOfSequents) {
    const std::string vending = "corpus/linear/vending.llp ";
    EXPECT_THAT(show(vending + "'coin, coin -o biscuit'"),
                AllOf(HasSubstr("left over: coin   failure: a resource is left unused"),
                      HasSubstr("\ncomplete: ")));
    EXPECT_THAT(show(vending + "'forall(X, p(X) -o p(a))'"), HasSubstr("p(c₁) → p(a)   failure"));
}

}  // namespace
}  // namespace semrun::testing
