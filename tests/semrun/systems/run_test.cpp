#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "tests/semrun/systems/edited.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

class Rules : public ::testing::Test {
protected:
    Rules() { shell_.write("two.pl", "p :- q.\np :- r.\nq.\nr.\nsame(X, X).\n"); }

    Ran by(const std::string& system, const std::string& arguments) const {
        return shell_.run("unset COLUMNS; semrun --rules=corpus/rules/" + system + ".rules " +
                          arguments);
    }
    Ran mine(const std::string& arguments) const {
        return shell_.run("unset COLUMNS; semrun --rules=mine.rules " + arguments);
    }
    Ran edited(const Edit& edit, const std::string& arguments) const {
        write_edited(shell_, edit);
        return mine(arguments);
    }

    Shell shell_;
};

TEST_F(Rules, EachDerivationIsAnAnswer) {
    for (const std::string system :
         {"natural-deduction", "as", "backward-chaining", "goal-stacks"}) {
        EXPECT_EQ(
            by(system, "--check corpus/peano.pl 'times(s(s(z)), s(z), Q), plus(M, _, s(z))'").out,
            shell_.run("semrun --check corpus/peano.pl 'times(s(s(z)), s(z), Q), plus(M, _, s(z))'")
                .out)
            << system;
        EXPECT_EQ(by(system, "--count two.pl 'p, p'").out, "4\n") << system;
    }
    EXPECT_EQ(by("as", "--answers=2 corpus/peano.pl 'nat(N)'").out.substr(0, 15),
              "N = z\nN = s(z)\n");
}

TEST_F(Rules, AStepIsOneUseOfARule) {
    EXPECT_THAT(by("asf", "--json two.pl p").out, HasSubstr(R"("answers": 1, "steps": 4)"));
    EXPECT_EQ(by("asf", "--steps=4 two.pl p").status, 0);
    EXPECT_EQ(by("asf", "--steps=3 two.pl p").status, 3);
}

TEST_F(Rules, TheOtherVariablesOfStartAreShown) {
    EXPECT_EQ(by("counting", "two.pl 'p, p'").out, "true, with N = 4\nno more answers\n");
    EXPECT_THAT(by("counting", "--json two.pl p").out,
                HasSubstr(R"({"answer": {}, "results": {"N": "2"}})"));
}

TEST_F(Rules, WhatAnUnsoundSystemDerivesIsRejected) {
    const Ran ground = by("asf-incorrect-both", "--check two.pl '(true ; true), fail'");
    EXPECT_EQ(ground.status, 4);
    EXPECT_THAT(ground.out, HasSubstr("rejected: (true;true),fail does not follow"));
    // Only one answer is too general, and some instances of it do follow.
    const Ran open =
        edited({"as", "≐", "_ ≐ _ / S :- ⊤ / S."}, "--check two.pl 'same(X, Y) ; X = Y'");
    EXPECT_EQ(open.status, 4);
    EXPECT_THAT(lines_of(open.out).at(0), HasSubstr("proved"));
    EXPECT_THAT(lines_of(open.out).at(1), HasSubstr("rejected: some instance of"));
}

TEST_F(Rules, AnswersAreJudgedWhereDepthFirstSearchLoops) {
    EXPECT_THAT(by("breadth-first", "--check corpus/loops.pl diverge").out,
                ContainsRegex("^true +proved"));
    const Edit credulous{"as", "atom", "P / S :- definition(P, _), ⊤ / S."};
    EXPECT_EQ(edited(credulous, "--check corpus/loops.pl 'path(a, d)'").status, 4);
    shell_.write("up.pl", "up(N) :- up(s(N)).\nup(f(N)) :- up(N).\nup(a).\n");
    EXPECT_THAT(mine("--check --memory=1M up.pl 'up(z)'").out,
                HasSubstr("conditional, given up(z)"));
}

TEST_F(Rules, AnEndThatMissesAnAnswerIsNotComplete) {
    EXPECT_THAT(by("asf", "--check two.pl 'p, fail'").out, ContainsRegex("no answers +complete"));
    const Ran none = edited({"asf", "≠", ""}, "--check corpus/member.pl 'member(1, [2,1])'");
    EXPECT_EQ(none.status, 1);
    EXPECT_THAT(none.out, HasSubstr("pruned: the query follows"));
    EXPECT_THAT(edited({"as", "∨₂", ""}, "--check two.pl 'X = a ; X = b'").out,
                HasSubstr("pruned: the rules miss the answer X = b"));
}

TEST_F(Rules, WithoutTheOccursCheckACyclicAnswerIsRejected) {
    EXPECT_EQ(by("as", "--check two.pl 'X = f(X)'").status, 1);
    EXPECT_EQ(by("as", "--check --occurs-check=off --show=derivation two.pl 'X = f(X)'").status, 4);
}

TEST_F(Rules, ADefinitionBindsNothingAndHasACaseForEachClauseThatFits) {
    shell_.write("mine.rules", ":- start(G, definition(G, B)).\n:- logic_variables.\n");
    EXPECT_THAT(mine("two.pl p").out, HasSubstr("with B = q;r\n"));
    EXPECT_THAT(mine("two.pl 'same(a, b)'").out, HasSubstr("with B = fail\n"));
    EXPECT_THAT(mine("two.pl 'same(X, Y)'").out, HasSubstr("X = _1, Y = _2, with B = _1=_2\n"));
    EXPECT_THAT(mine("corpus/peano.pl 'even(N)'").out,
                HasSubstr("N = _1, with B = _1=z;_1=s(s(_2)),even(_2)\n"));
    for (const std::string connective : {"true", "fail", "(q, q)", "(q ; q)", "a = a"})
        EXPECT_EQ(mine("two.pl '" + connective + "'").status, 1) << connective;
}

TEST_F(Rules, AClauseMayBeChosenBeforeItsHeadIsKnown) {
    EXPECT_EQ(
        edited({"as", "atom", "P / S :- program_clause(H, B), H = P, B / S."}, "--count two.pl p")
            .out,
        "2\n");
}

TEST_F(Rules, ASystemForGroundGoalsRefusesOthers) {
    const Ran query = by("asf", "corpus/peano.pl 'even(X)'");
    EXPECT_EQ(query.status, 2);
    EXPECT_THAT(query.err, AllOf(HasSubstr("ground"), HasSubstr("variable X")));
    const Ran subgoal = by("asf", "corpus/peano.pl 'times(s(z), z, z)'");
    EXPECT_EQ(subgoal.status, 2);
    EXPECT_THAT(subgoal.err, AllOf(HasSubstr("peano.pl:11"), HasSubstr("clause ts")));
    EXPECT_EQ(by("asf", "corpus/peano.pl 'times(z, z, z)'").status, 0);
}

TEST_F(Rules, ABuiltInIsRefusedUnlessARuleIsAboutIt) {
    const Ran refused = by("as", "two.pl 'q, 1 < 2'");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("(<)/2, which no rule is about"));
    const Edit less{"as", "answer", "(X < Y) / S :- X < Y, ⊤ / S.\n⊤ / ⊤."};
    EXPECT_THAT(edited(less, "--check two.pl 'q, 1 < 2'").out, ContainsRegex("^true +proved"));
    EXPECT_EQ(mine("two.pl 'q, 2 < 1'").status, 1);
    EXPECT_EQ(by("asf", "two.pl 'false ; q'").status, 0);
    EXPECT_EQ(by("as", "corpus/linear/vending.llp true").status, 2);
}

TEST_F(Rules, TheRulesAndTheProgramHaveTheirOwnPredicates) {
    shell_.write("clash.pl", "holds(a).\ndefinition(a, b).\n");
    EXPECT_EQ(by("natural-deduction", "--count clash.pl 'holds(X), definition(X, _)'").out, "1\n");
    const Ran undefined = by("asf", "--check two.pl nowhere");
    EXPECT_EQ(undefined.status, 1);
    EXPECT_THAT(undefined.all(),
                AllOf(HasSubstr("complete"), HasSubstr("does not define nowhere/0")));
}

TEST_F(Rules, BadRulesAreNamedWithTheirLine) {
    struct Bad {
        std::string text;
        int status;
        std::string message;
    };
    for (const auto& [text, status, message] : std::vector<Bad>{
             {"A ∧ B / S / F :- solve(A, B ∧ S, F).", 2, "no rule concludes the judgment solve/3"},
             {"A ∧ B / S / _ :- A / B ∧ S.", 2, "no rule concludes a judgment of 2 places"},
             {"A ∧ B / S / F :- \\+ odd(A), A / B ∧ S / F.", 2, "the judgment odd/1"},
             {"A ∧ B / S / F :- _ is A + 1, A / B ∧ S / F.", 5, "raises an error: type_error"},
             {"A ∧ B / S / F :- A / B ∧ S / F, throw(oops).", 5, "uncaught exception oops"},
             {"A ∧ B / S / F :- B ∧ A / S / F.", 3, "seems to loop"},
             {"A ∧ B / S / F :- A ∧ B / S ∧ S / F.", 3, "seems to loop"},
             {"A ∧ B / S / F :- repeat, fail, A / B ∧ S / F.", 3, "loop in a side condition"},
             {"definition(a, b).", 2, "which is given"},
             {"X = Y / S / F :- X / Y ∧ S / F.", 2, "concludes an equation"}}) {
        const Ran ran =
            edited({"asf", "∧", text}, "--steps=1000 --show=trace --max-nodes=50 two.pl 'q, r'");
        EXPECT_EQ(ran.status, status) << text;
        EXPECT_THAT(ran.err, AllOf(ContainsRegex("mine.rules:5:1: [a-z]+: the rule ∧ "),
                                   HasSubstr(message)));
    }
    const Ran full =
        edited({"asf", "∧", "A ∧ B / S / F :- B ∧ A / S / F."}, "--memory=4M two.pl 'q, r'");
    EXPECT_EQ(full.status, 3);
    EXPECT_THAT(full.err, AllOf(HasSubstr("memory budget"), HasSubstr("the rule ∧ seems to loop")));
}

TEST_F(Rules, BadDirectivesAreRefused) {
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"", "1:1: error: no start directive"},
             {"\nj(_). % rule: any", "2:1: error: no start directive"},
             {":- start(G, k(G)).\nj(_).", "start has the premise k(G)"},
             {":- start(a, j(a)).", "start takes a variable"},
             {":- start(G, (j(G), 1)).", "a number"},
             {":- start(G, j(G)).\n:- start(G, j(G)).", "second start"},
             {":- start(G, j(G)).\n:- logic_variable.", "runs no goals"},
             {":- start(G, j(G)).\n:- side_condition(j).", "Name/Arity"},
             {":- start(G, j(G)).\n:- notation(j(X, X), \"X\").", "distinct variables"},
             {":- start(G, j(G)).\n:- notation(j(_), 'a\\nb').", "one line of text"}}) {
        shell_.write("mine.rules", text);
        const Ran ran = mine("two.pl q");
        EXPECT_EQ(ran.status, 2) << text;
        EXPECT_THAT(ran.err, HasSubstr(message));
    }
}

TEST_F(Rules, TheOptionsOfMachinesAreRefused) {
    for (const std::string option : {"--machine=backtrack", "--fault=or-forgets-stack",
                                     "--select=right", "--certificate=c.jsonl", "--show=tree"})
        EXPECT_EQ(by("asf", option + " two.pl q").status, 2) << option;
    write_edited(shell_, {"asf", "≠", ""});
    EXPECT_EQ(mine("--show=trace -o mine.rules two.pl q").status, 2);
    EXPECT_EQ(shell_.run("semrun rules -o mine.rules mine.rules").status, 2);
    EXPECT_THAT(shell_.read("mine.rules"), HasSubstr(":- start"));
}

TEST_F(Rules, TheTopLevelRunsByThem) {
    const Ran ran = shell_.run(
        "printf 'p.\\n:show trace\\nfail.\\n' | semrun --rules=corpus/rules/counting.rules two.pl");
    EXPECT_THAT(ran.out, AllOf(HasSubstr("with N = 2"), ContainsRegex("0 > 0 +fails")));
}

TEST_F(Rules, ATraceShowsDeadEndsAndWhereItGoesBackTo) {
    EXPECT_EQ(by("as", "--show=trace two.pl 'fail ; X = a'").out, R"(X = a
no more answers

   back to  judgment       rule             bindings
────────────────────────────────────────────────────
1           ⊥ ∨ X ≐ a / ⊤  ∨₁
2           ⊥ / ⊤          no rule applies
3        1  ⊥ ∨ X ≐ a / ⊤  ∨₂
4           X ≐ a / ⊤      ≐                X = a
5           ⊤ / ⊤          answer
6                          derived          X = a
)");
}

TEST_F(Rules, CopiesOfAVariableAreNumberedAlongTheBranch) {
    const std::string trace =
        by("as", "--show=trace --answers=1 corpus/peano.pl 'plus(M, z, s(s(z)))'").out;
    EXPECT_THAT(trace, AllOf(HasSubstr("M = s(M₁)"), HasSubstr("M₁ = s(M₂)"), HasSubstr("M₂ = z")));
}

TEST_F(Rules, ATraceSurvivesACollectionOfGarbage) {
    const Edit wasteful{"as", "∧", "A ∧ B / S :- length(_, 600000), A / B ∧ S."};
    const std::string trace = edited(wasteful, "--show=trace two.pl 'X = a, (Y = b ; Y = c)'").out;
    EXPECT_THAT(trace, AllOf(HasSubstr("Y ≐ c / ⊤"), ContainsRegex("derived +X = a, Y = c")));
}

TEST_F(Rules, ADerivationHasItsPremisesSideBySide) {
    EXPECT_EQ(by("natural-deduction", "--show=derivation two.pl 'q, (fail ; a = a)'").out, R"(true
no more answers

────── ⊤I                 ────────── ≐I
⊤ true                    a ≐ a true
────── clause  q :- ⊤   ────────────── ∨I₂
q true                  ⊥ ∨ a ≐ a true
────────────────────────────────────── ∧I
         q ∧ (⊥ ∨ a ≐ a) true
)");
}

TEST_F(Rules, WithNoAnswerTheLongestAttemptIsDrawn) {
    const Ran ran = by("as", "--show=derivation two.pl 'fail ; q, fail'");
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.out, AllOf(ContainsRegex("✗\n +⊥ / ⊤\n"), HasSubstr("q / ⊥ ∧ ⊤"),
                               HasSubstr("No rule applies"), HasSubstr("longest of 2 attempts")));
}

TEST_F(Rules, PicturesKeepToTheLimits) {
    const std::string endless = "--steps=500 --max-nodes=6 --max-goals=2 corpus/loops.pl diverge";
    EXPECT_THAT(by("asf", "--show=trace " + endless).out,
                AllOf(HasSubstr("\n6 "), Not(HasSubstr("\n7 ")), HasSubstr("The run goes on")));
    EXPECT_THAT(by("asf", "--show=derivation " + endless).out, HasSubstr("⋮"));
    EXPECT_THAT(by("asf", "--show=trace --max-goals=2 two.pl 'q, q, q, q, q'").out,
                HasSubstr("q ∧ q ∧ … 2 more ∧ q / ⊤ / ⊥"));
    EXPECT_THAT(by("asf", "--show=derivation --max-depth=1 two.pl p").out,
                AllOf(HasSubstr("⋮"), HasSubstr("q ∨ r / ⊤ / ⊥"), Not(HasSubstr("answer\n⊤"))));
}

TEST_F(Rules, AFileInAsciiIsDrawnInAscii) {
    shell_.write("mine.rules", R"(:- start(G, run([G])).
run([]).
run([true|S]) :- run(S).
run([(A, B)|S]) :- run([A, B|S]).
run([P|S]) :- program_clause(P, B), run([B|S]).
)");
    EXPECT_THAT(mine("--show=trace two.pl 'q, r'").out,
                AllOf(ContainsRegex("run\\(\\[\\(q, r\\)\\]\\) +#3"), HasSubstr("run([true, r])")));
}

TEST_F(Rules, AChoiceAmongPremisesIsFollowedAndHasAFigureForEachWay) {
    write_edited(shell_, {"asf", "≐", "X ≐ Y / S / F :- ( X = Y -> ⊤ / S / F ; ⊥ / S / F ), !."});
    EXPECT_THAT(mine("--show=trace two.pl 'a = b ; q'").out,
                AllOf(ContainsRegex("≐ +\\\\\\+ a = b"), HasSubstr("q / ⊤ / ⊥")));
    EXPECT_THAT(
        shell_.run("semrun rules --json mine.rules").out,
        AllOf(HasSubstr(R"(["⊤ / S / F"], "conclusion": "X ≐ Y / S / F", "condition": "X = Y, !")"),
              HasSubstr(
                  R"(["⊥ / S / F"], "conclusion": "X ≐ Y / S / F", "condition": "\\+ X = Y, !")")));
}

TEST_F(Rules, AWorksheetHidesWhatIsBlank) {
    for (const std::string view : {"derivation", "trace"}) {
        const std::string sheet = by("asf", "--show=" + view + " --blank=rules,3- two.pl p").out;
        EXPECT_THAT(sheet, AllOf(HasSubstr("q ∨ r / ⊤ / ⊥"), HasSubstr("___"),
                                 Not(HasSubstr("atom")), Not(HasSubstr("(r ∧ ⊤)"))));
    }
}

TEST_F(Rules, EachFormatKeepsTheUsersTextAsText) {
    shell_.write("mine.rules", R"(:- start(G, j(G)).
:- notation(j(A), "<b>&\\N</script> A").
j(_).  % rule: <i>$%&
)");
    for (const std::string command :
         {"rules mine.rules", "--rules=mine.rules --show=trace two.pl q",
          "--rules=mine.rules --show=derivation two.pl q"}) {
        const auto in = [&](const std::string& format) {
            std::string line = "semrun " + command;
            return shell_.run(line.append(" --format=").append(format)).out;
        };
        EXPECT_THAT(in("svg"), AllOf(HasSubstr("&lt;b&gt;&amp;\\N"), Not(HasSubstr("<i>"))))
            << command;
        EXPECT_THAT(in("html"), AllOf(HasSubstr("<html"), Not(HasSubstr("N</script>")))) << command;
        EXPECT_THAT(in("tex"), HasSubstr("\\%\\&")) << command;
        EXPECT_THAT(in("dot"), HasSubstr("graph")) << command;
        EXPECT_TRUE(in("pdf").starts_with("%PDF")) << command;
        EXPECT_TRUE(in("png").starts_with("\x89PNG")) << command;
    }
}

TEST_F(Rules, EachTheoremHasBothDerivationsOnOneLine) {
    const auto theorem = [&](const std::string& arguments) {
        return shell_.run("unset COLUMNS; semrun --show=theorem-" + arguments);
    };
    const std::string with = "Γ →FR \\[q ∧ r\\] · ε", without = "Γ →FR \\[q ∧ r\\]";
    EXPECT_THAT(theorem("1 two.pl 'q, r'").out, ContainsRegex(with + " +⇒ +" + without + '\n'));
    EXPECT_THAT(theorem("3 two.pl 'q, r'").out, ContainsRegex(without + " +⇒ +" + with + '\n'));
    EXPECT_THAT(
        theorem("5.1 two.pl 'fail ; q'").out,
        AllOf(ContainsRegex("⊥ ∨ q / ⊤ / ⊥ +⇒ +\\(\\(⊥ ∨ q\\) ∧ ⊤\\) ∨ ⊥ true"), HasSubstr("∨I₂")));
    EXPECT_THAT(theorem("5.1 --max-nodes=3 two.pl 'p, p'").out,
                AllOf(HasSubstr("⇒"), HasSubstr("⋮")));
    EXPECT_THAT(theorem("5.1 two.pl fail").err, HasSubstr("nothing to draw"));
    EXPECT_EQ(theorem("1 --machine=prolog two.pl q").status, 2);
}

TEST_F(Rules, WhatATheoremMakesIsTheOtherMachinesDerivation) {
    const std::string query =
        " --answers=1 --width=1000 corpus/peano.pl 'times(s(z), s(z), Q), (fail ; X^even(X))'";
    const auto sequents = [&](const std::string& runs) {
        return shell_
            .run("for run in " + runs + "; do semrun $run" + query +
                 "; done | sed 's/   */\\n/g; s/^ //' | grep '^Γ' | sort")
            .out;
    };
    const std::string both = sequents("'--show=derivation --machine='{goalstack,backchain}");
    EXPECT_GT(lines_of(both).size(), 40);
    EXPECT_EQ(sequents("--show=theorem-1"), both);
    EXPECT_EQ(sequents("--show=theorem-3"), both);
}

}  // namespace
}  // namespace semrun::testing
