// ∃ is drawn with its variable, and the witness is in the premise.
#include <gmock/gmock.h>

#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

class ExistentialViews : public ::testing::Test {
protected:
    ExistentialViews() {
        shell_.write("p.pl", R"pl(
p(a). p(b). q(b). r(a,b). r(c,c).
next(N) :- M^(N = s(M), p(M)).
two :- X^Y^r(X,Y).
pair :- f(X,Y)^r(X,Y).
nest :- X^(p(X), Y^r(X,Y)).
shadow :- X^(p(X), X^q(X)).
twice :- X^p(X), X^q(X).
before :- p(X), X^q(X).
after(X) :- X^p(X), q(X).
alias(X, Y) :- X^r(X,Y).
run(G) :- G.
some(X, G) :- X^G.
goal(X^p(X)).
)pl");
    }

    /// With a line end before it, so that an expected text can begin on a line of its own.
    std::string show(const std::string& flags, const std::string& query) const {
        shell_.run("rm -f view; semrun --answers=1 --width=400 -o view --show=" + flags + " p.pl " +
                   shell_word(query));
        return '\n' + shell_.read("view");
    }

    Shell shell_;
};

TEST_F(ExistentialViews, NoViewOfAnyMachineHasAWitnessForAVariable) {
    const std::vector<std::string> all{"proof", "derivation", "partial",   "trace",
                                       "tree",  "ld-tree",    "refutation"};
    const std::vector<std::pair<std::string, std::vector<std::string>>> machines{
        {"backchain", all},
        {"goalstack", all},
        {"backtrack", all},
        {"prolog", all},
        {"breadth", {"proof", "derivation", "trace"}},
        {"fixpoint", {"proof"}},
        {"linear", {"proof", "derivation", "partial", "trace"}}};
    for (const auto& [machine, views] : machines) {
        for (const std::string& view : views) {
            for (const char* const query : {"before, two, pair", "p(X), X^q(X), nest, after(b)"}) {
                EXPECT_THAT(show((view + " --machine=").append(machine), query),
                            AllOf(ContainsRegex("(∃X\\. |X\\^)q\\(X\\)"),
                                  Not(ContainsRegex("∃(f\\()?[abc_]|[abc_]\\)?\\^"))))
                    << machine << ' ' << view << ' ' << query;
            }
        }
    }
}

TEST_F(ExistentialViews, EachPremiseHasOneWitnessMore) {
    for (const std::string machine :
         {"backchain", "goalstack", "backtrack", "prolog", "breadth", "fixpoint"}) {
        EXPECT_EQ(show("proof --machine=" + machine, "two, pair"), R"(
  ────── r#1
  r(a,b)
 ──────── ∃I          ────── r#1
 Y^r(a,Y)             r(a,b)
────────── ∃I      ───────────── ∃I
X^Y^r(X,Y)         f(X,Y)^r(X,Y)
────────── two#1   ───────────── pair#1
   two                 pair
   ──────────────────────── ∧I
          two, pair
)") << machine;
    }
    EXPECT_THAT(show("proof", "nest"),
                AllOf(HasSubstr("X^(p(X),Y^r(X,Y))"), HasSubstr(" Y^r(a,Y)")));
    EXPECT_THAT(show("proof", "shadow"), HasSubstr("X^(p(X),X^q(X))"));
}

TEST_F(ExistentialViews, AVariableThatOnlyExistsBindsHasNoForall) {
    for (const std::string flags :
         {"derivation --machine=backchain", "trace --machine=backchain",
          "derivation --machine=goalstack", "trace --machine=goalstack"}) {
        EXPECT_THAT(show(flags, "next(s(a))"),
                    AllOf(HasSubstr("[∀N. (∃M. N ≐ s(M) ∧ p(M)) ⊃ next(N)]"),
                          HasSubstr("[(∃M. s(a) ≐ s(M) ∧ p(M)) ⊃ next(s(a))]"),
                          HasSubstr("→FR [∃M. s(a) ≐ s(M) ∧ p(M)]"), Not(HasSubstr("∀M"))));
        EXPECT_EQ(shell_.run("grep -c ∀L view").out, "1\n") << flags;
        EXPECT_THAT(show(flags, "two, pair, nest, shadow, twice"),
                    AllOf(HasSubstr("[(∃X. ∃Y. r(X,Y)) ⊃ two]"), Not(HasSubstr("∀"))));
    }
}

TEST_F(ExistentialViews, TheCertificateKeepsTheStepThatTheViewsPassOver) {
    EXPECT_EQ(shell_
                  .run("semrun --machine=backchain --answers=1 --certificate=c p.pl two >out; "
                       "grep -c allL c")
                  .out,
              "2\n");
}

TEST_F(ExistentialViews, AVariableThatOccursOutsideKeepsItsForall) {
    EXPECT_THAT(show("derivation --machine=backchain", "after(A)"),
                AllOf(HasSubstr("[∀X. (∃X. p(X)) ∧ q(X) ⊃ after(X)]"),
                      HasSubstr("[(∃X. p(X)) ∧ q(b) ⊃ after(b)]"), HasSubstr("→FR [p(b)]")));
}

TEST_F(ExistentialViews, AFailureForOneValueIsNotDrawnAsARefutationOfAll) {
    EXPECT_THAT(show("proof", "p(X), \\+ X^q(X)"), HasSubstr("\\+ X^q(a)"));
    EXPECT_THAT(show("proof", "p(X), (X^q(X) -> fail ; true)"), HasSubstr("(X^q(a) -> fail"));
    EXPECT_THAT(show("tree", "Y = b, setof(X, Y^r(X,Y), L)"), HasSubstr("setof(X,Y^r(X,b),L)"));
}

TEST_F(ExistentialViews, TheValueOfAFreeVariableStaysOutsideTheQuantifier) {
    EXPECT_THAT(show("proof", "next(N)"), HasSubstr("M^(s(a)=s(M),p(M))"));
    EXPECT_THAT(show("proof", "alias(A, A)"), HasSubstr("X^r(X,c)"));
    EXPECT_THAT(show("trace", "alias(A, X)"), HasSubstr("∃X′. r(X′,X)"));
}

TEST_F(ExistentialViews, AGoalMayComeAsATerm) {
    for (const std::string view : {"proof", "partial"}) {
        EXPECT_THAT(show(view, "run(X^p(X))"), Not(HasSubstr("a^")));
        for (const std::string query :
             {"run(X^p(X))", "once(X^p(X))", "some(X, p(X))", "G = p(X), X^G", "goal(G), G"}) {
            EXPECT_THAT(show(view, query), ContainsRegex("∃I\n *X\\^p\\(X\\)|∃I\n.*  X\\^p\\(X\\)"))
                << view << ' ' << query;
        }
    }
    EXPECT_THAT(show("proof", "assertz((h :- X^p(X))), h"), HasSubstr("_₁^p(_₁)"));
}

TEST_F(ExistentialViews, APowerIsNoQuantifier) {
    EXPECT_THAT(show("proof", "X = 3, Z^(Z is X^2)"),
                AllOf(HasSubstr("Z^(Z is 3^2)"), HasSubstr("9 is 3^2")));
}

TEST_F(ExistentialViews, ThePageAgreesAndTheOutlineKeepsItsWitness) {
    EXPECT_THAT(show("proof --format=html --machine=goalstack", "before, two"),
                AllOf(HasSubstr("∃X. q(X)"), HasSubstr("X^q(X)"), Not(HasSubstr("b^q")),
                      Not(HasSubstr("∃b")), Not(HasSubstr("∀Y"))));
    EXPECT_THAT(show("proof --format=outline", "X^q(X)"), HasSubstr("b^q(b)"));
}

}  // namespace
}  // namespace semrun::testing
