// What each view shows, read as text.
#include <gmock/gmock.h>

#include "tests/semrun/views/programs.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class Views : public ::testing::Test {
protected:
    Views() { write_programs(shell_); }

    /// With a line end before it, so that an expected text can begin on a line of its own.
    std::string show(const std::string& arguments) const {
        shell_.run("rm -f view; semrun -o view --show=" + arguments);
        return '\n' + shell_.read("view");
    }

    Shell shell_;
};

TEST_F(Views, AProofIsInTheUsersClausesOnEveryMachine) {
    for (const std::string machine : {"backchain", "goalstack", "backtrack", "prolog"}) {
        EXPECT_EQ(show("proof --machine=" + machine + " corpus/peano.pl 'times(s(z), z, Q)'"), R"(
──────────── tz   ─────────── pz
times(z,z,z)      plus(z,z,z)
───────────────────────────── ts
       times(s(z),z,z)
)");
    }
}

TEST_F(Views, EachAnswerHasItsProof) {
    EXPECT_THAT(show("proof control.pl 'col(X)'"),
                AllOf(HasSubstr("answer 1: X = red"), HasSubstr("answer 2: X = blue")));
    EXPECT_EQ(show("proof --frame=2 control.pl 'col(X)'"), R"(
answer 2: X = blue
───────── col#2
col(blue)
)");
}

TEST_F(Views, APartialProofKeepsItsConclusionsAndShowsTheFailedAttempt) {
    EXPECT_THAT(show("partial corpus/peano.pl 'plus(M, s(z), s(s(z)))'"), HasSubstr(R"(
4. fails
         ✗
  plus(M₂,s(z),z)
 ────────────────── ps  with M₁ = s(M₂)
 plus(M₁,s(z),s(z))
──────────────────── ps  with M = s(M₁)
plus(M,s(z),s(s(z)))

5. after backtracking
 ────────────────── pz  with M₁ = z
)"));
}

TEST_F(Views, TheBacktrackingTraceIsTheLectures) {
    EXPECT_EQ(show("trace --machine=backtrack --answers=1 corpus/member.pl 'member(1, [2,1])'"), R"(
   A                      / S  / F                        rule
───────────────────────────────────────────────────────────────────────
1  member(1,[2,1])        / ⊤  / ⊥                        atom member#2
2  1 ≐ 2 ∨ member(1,[1])  / ⊤  / ⊥                        ∨
3  1 ≐ 2                  / ⊤  / (member(1,[1]) ∧ ⊤) ∨ ⊥  ≠
4  ⊥                      / ⊤  / (member(1,[1]) ∧ ⊤) ∨ ⊥  ⊥
5  member(1,[1])          / ⊤  / ⊥                        atom member#2
6  1 ≐ 1 ∨ member(1,[])   / ⊤  / ⊥                        ∨
7  1 ≐ 1                  / ⊤  / (member(1,[]) ∧ ⊤) ∨ ⊥   ≐
8  ⊤                      / ⊤  / (member(1,[]) ∧ ⊤) ∨ ⊥   answer
)");
}

TEST_F(Views, AnAlternativeKeepsTheBindingsThatItWasSavedWith) {
    EXPECT_THAT(show("trace control.pl 'col(X), taken(X)'"),
                HasSubstr("/ taken(red) ∧ ⊤   / (col(X)′ ∧ taken(X) ∧ ⊤) ∨ ⊥"));
}

TEST_F(Views, AUnificationThatFailsLeavesNoBindingInSight) {
    for (const std::string view : {"trace", "partial"})
        EXPECT_THAT(show(view + " control.pl 'f(X, a) = f(red, b), col(X)'"),
                    Not(HasSubstr("col(red)")));
}

TEST_F(Views, GoalStacksCarryOmegaWhereBackchainingBranches) {
    const std::string query = " control.pl 'col(red), taken(red)'";
    EXPECT_THAT(
        show("derivation --machine=goalstack" + query),
        AllOf(HasSubstr("Γ →CL col(red) · (taken(red) · ε)"), HasSubstr("Γ →CR taken(red) · ε")));
    for (const std::string side : {"left", "right"}) {
        EXPECT_THAT(show(("derivation --machine=backchain --select=" + side).append(query)),
                    ::testing::ContainsRegex("FR \\[col\\(red\\)\\] +Γ →FR \\[taken\\(red\\)\\]"));
    }
}

TEST_F(Views, AQuantifierDoesNotSeemToCaptureAVariable) {
    shell_.write("p.pl", "p(M, N) :- M = N.\n");
    EXPECT_THAT(show("trace --machine=backchain p.pl 'p(N, a)'"),
                HasSubstr("∀N′. N ≐ N′ ⊃ p(N,N′)"));
}

TEST_F(Views, ACutPointsToItsOriginAndWhatItPrunedIsThere) {
    EXPECT_EQ(show("tree corpus/cut.pl 'twice(X, Y)'"), R"(
twice(X,Y)   (origin 1)
│ twice#1
col(X), !, col(Y), !
├─ col#1  X = red
│  !, col(Y), !   (cuts to origin 1)
│  │ cut
│  col(Y), !
│  ├─ col#1  Y = red
│  │  !   (cuts to origin 1)
│  │  │ cut
│  │  □   success: X = red, Y = red
│  └─ col#2  Y = blue
│     !   (pruned)
└─ col#2  X = blue
   !, col(Y), !   (pruned)
)");
}

TEST_F(Views, TheSearchUnderANegationIsBoxed) {
    EXPECT_EQ(show("tree control.pl 'col(X), \\+ taken(X)'"), R"(
col(X), \+ taken(X)
├─ col#1  X = red
│  \+ taken(red)   failure
│  ╭┄┄┄
│  ┆ taken(red)
│  ┆ │ taken#1
│  ┆ □   success
│  ╰┄┄┄
└─ col#2  X = blue
   \+ taken(blue)
   ╭┄┄┄
   ┆ taken(blue)   failure
   ╰┄┄┄
   │ refuted
   □   success: X = blue
)");
}

TEST_F(Views, CallShowsOnlyWhereTheUserWroteIt) {
    EXPECT_EQ(show("tree control.pl 'or(taken(a), taken(b))'"), R"(
or(taken(a),taken(b))
├─ or#1
│  taken(a)   failure
└─ or#2
   call(taken(b))
   │ call
   taken(b)   failure
)");
    for (const std::string view : {"proof", "partial"})
        EXPECT_THAT(show(view + " --answers=1 control.pl 'or(col(X), fail)'"),
                    AllOf(HasSubstr("col#1"), Not(HasSubstr("call"))));
}

TEST_F(Views, BuiltInsWrittenInPrologAreSingleSteps) {
    for (const std::string view : {"proof", "derivation", "partial", "trace", "tree"}) {
        EXPECT_THAT(
            show(view +
                 " control.pl 'reverse([red,blue], L), maplist(col, L), forall(fail, true)'"),
            AllOf(HasSubstr("built-in"), HasSubstr("[blue,red]"), Not(HasSubstr("$")),
                  Not(HasSubstr("col#")), Not(HasSubstr("\\+"))));
    }
}

TEST_F(Views, TheRightSubgoalCanGoFirst) {
    EXPECT_THAT(show("tree --machine=backtrack --select=right control.pl 'col(X), taken(X)'"),
                HasSubstr("col(X), taken(X)\n│ taken#1  X = red\ncol(red)\n"));
}

TEST_F(Views, TheLdTreeHasWhatPrologPrunesOrNeverReaches) {
    EXPECT_THAT(show("ld-tree corpus/cut.pl 'only_b(X)'"), HasSubstr("success: X = b   (pruned)"));
    EXPECT_THAT(show("ld-tree control.pl diverge"), HasSubstr("success"));
    EXPECT_THAT(show("tree control.pl diverge"),
                AllOf(HasSubstr("⋮   more"), Not(HasSubstr("success"))));
}

TEST_F(Views, TheLdTreeDoesNotTakeAnUnfinishedSearchForAFailure) {
    shell_.write("p.pl", "loop :- loop.\n");
    for (const std::string query :
         {"'\\+ loop'", "'(loop -> fail ; true)'", "'findall(a, loop, _)'"}) {
        EXPECT_THAT(show("ld-tree --max-depth=5 p.pl " + query),
                    AllOf(HasSubstr("more"), Not(HasSubstr("success")), Not(HasSubstr("failure"))));
    }
}

TEST_F(Views, ErrorsAreMarked) {
    EXPECT_THAT(show("tree control.pl 'col(X), Y is X'"), HasSubstr("Y is red   error"));
    EXPECT_THAT(show("tree control.pl 'catch(throw(red), X, col(X))'"),
                HasSubstr("caught  X = red\ncol(red)"));
}

TEST_F(Views, APictureEndsAtAStepThatIsRejected) {
    const Ran ran =
        shell_.run("semrun --show=tree --occurs-check=off corpus/peano.pl 'plus(z, N, s(N))'");
    EXPECT_EQ(ran.status, 4);
    EXPECT_THAT(ran.out, AllOf(HasSubstr("the checker rejects step 1"), Not(HasSubstr("success"))));
}

TEST_F(Views, WhatIsLeftOutIsMarked) {
    EXPECT_THAT(show("tree --max-goals=2 control.pl 'wide(red)'"),
                HasSubstr("col(red), col(red), … 8 more"));
    EXPECT_THAT(show("proof --max-term=16 control.pl 'X = [1,2,3,4,5,6,7,8,9]'"), HasSubstr("|…]"));
    EXPECT_THAT(show("proof --max-depth=2 control.pl 'count(9)'"),
                AllOf(HasSubstr("⋮"), Not(HasSubstr("count(6)"))));
    for (const std::string view : {"proof", "derivation", "partial", "trace", "tree"})
        EXPECT_THAT(show(view + " --max-nodes=9 control.pl 'count(99)'"), HasSubstr("--max-nodes"))
            << view;
}

TEST_F(Views, ABranchBelowTheDepthLimitDoesNotHideLaterOnes) {
    EXPECT_THAT(show("tree --max-depth=3 control.pl 'count(9), fail ; taken(X)'"),
                AllOf(HasSubstr("⋮   more"), HasSubstr("success: X = red")));
}

TEST_F(Views, DeepTermsAndLongDerivationsAreNoTrouble) {
    for (const std::string view : {"proof", "derivation", "partial", "trace", "tree"}) {
        const Ran ran =
            shell_.run("semrun --steps=unlimited --answers=1 --max-nodes=30 --show=" + view +
                       " control.pl 'functor(_T, f, 100000), _T =.. _L, count(50000)'");
        EXPECT_EQ(ran.status, 0) << view;
        EXPECT_THAT(ran.out, HasSubstr(",…)")) << view;
    }
}

}  // namespace
}  // namespace semrun::testing
