#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "semrun/testing/systems/problems.h"
#include "tests/semrun/systems/edited.h"

namespace semrun::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

Ran test_edited(const Shell& shell, const Edit& edit, int cases = 150) {
    write_edited(shell, edit);
    return shell.run("semrun test --rules=mine.rules --cases=" + std::to_string(cases));
}

/// Saves the report as it says, and runs the command in it.
Ran follow_report(const Shell& shell, const std::string& report) {
    shell.write("counterexample.pl", report);
    return shell.run("bash -c \"$(sed -n 's/^%   semrun/semrun/p' counterexample.pl)\"");
}

TEST(RulesCampaign, TheLecturesSystemsPassAndAllTheirRulesFire) {
    const Shell shell;
    for (const std::string name : {"natural-deduction", "as", "asf", "asfj", "counting",
                                   "breadth-first", "backward-chaining", "goal-stacks"}) {
        const Ran ran =
            shell.run("semrun test --json --cases=200 --rules=corpus/rules/" + name + ".rules");
        EXPECT_EQ(ran.status, 0) << name;
        EXPECT_THAT(ran.out, HasSubstr(R"("out_of_budget": 0, "never_fired": [])")) << name;
        EXPECT_EQ(ran.err, "") << name;
    }
}

TEST(RulesCampaign, TheIncorrectRulesFailAsTheExercisesSay) {
    const Shell shell;
    const auto test = [&](const std::string& name) {
        return shell
            .run("semrun test --json --cases=300 --rules=corpus/rules/asf-incorrect-" + name +
                 ".rules")
            .out;
    };
    EXPECT_THAT(test("or"), HasSubstr(R"("property": "sound")"));
    EXPECT_THAT(test("fail"), HasSubstr(R"("property": "complete")"));
    EXPECT_THAT(test("both"), AllOf(HasSubstr(R"("property": "sound")"),
                                    HasSubstr(R"("program": "", "query": "(true;true), fail")")));
}

TEST(RulesCampaign, AnUnsoundSlipComesWithACommandThatIsRejected) {
    const Shell shell;
    for (const Edit& slip : std::vector<Edit>{
             {"asf", "∧", "A ∧ _ / S / F :- A / S / F."},
             {"asf", "∨", "A ∨ B / S / F :- A / S / (B ∧ ⊤) ∨ F."},
             {"asf", "⊥", "⊥ / S / (B ∧ _) ∨ F :- B / S / F."},
             {"asf", "≐", "X ≐ Y / S / F :- functor(X, N, _), functor(Y, N, _), ⊤ / S / F."},
             {"asf", "atom", "P / _ / F :- definition(P, B), B / ⊤ / F."},
             {"as", "≐", "X ≐ Y / S :- \\+ X \\= Y, ⊤ / S."},
             {"as", "atom", "P / S :- copy_term(P, Q), program_clause(Q, B), B / S."},
             {"goal-stacks", "id", "left(P, P, _)."},
             {"natural-deduction", "∧I", "holds(A ∧ B) :- copy_term(B, C), holds(A), holds(C)."}}) {
        const Ran ran = test_edited(shell, slip, 1000);
        EXPECT_EQ(ran.status, 1) << slip.text;
        EXPECT_THAT(ran.out, HasSubstr("\"sound\" fails")) << slip.text;
        EXPECT_EQ(follow_report(shell, ran.out).status, 4) << ran.out;
    }
}

TEST(RulesCampaign, ASlipThatLosesAnswersComesWithACommandThatSaysSo) {
    const Shell shell;
    for (const Edit& slip :
         std::vector<Edit>{{"asf", "≠", ""},
                           {"asf", "answer", "⊤ / ⊤ / ⊥."},
                           {"asf", "⊥", "⊥ / _ / (B ∧ S) ∨ _ :- B / S / ⊥."},
                           {"asf", "atom", "P / S / F :- program_clause(P, B), B / S / F."},
                           {"as", "≐", "X ≐ Y / S :- X == Y, ⊤ / S."},
                           {"as", "atom", "P / S :- program_clause(P, B), !, B / S."}}) {
        const Ran ran = test_edited(shell, slip);
        EXPECT_THAT(ran.out, HasSubstr("\"complete\" fails")) << slip.text;
        EXPECT_THAT(follow_report(shell, ran.out).out, HasSubstr("pruned: ")) << ran.out;
    }
}

TEST(RulesCampaign, HarmlessChangesPass) {
    const Shell shell;
    for (const Edit& change : std::vector<Edit>{
             {"asf", "∧", "A ∧ B / S / F :- B / A ∧ S / F."},
             {"asf", "∨", "A ∨ B / S / F :- B / S / (A ∧ S) ∨ F."},
             {"asf", "∧", "A ∧ B / S / F :- A / B ∧ S / F.\nA ∧ B / S / F :- A / B ∧ S / F."},
             {"asf", "⊥", "⊥ / _ / (B ∧ S) ∨ F :- ⊤ / B ∧ S / F."},
             {"asf", "≠", "X ≐ Y / _ / F :- X \\== Y, ⊥ / ⊤ / F."},
             {"as", "∧", "A ∧ B / S :- B / ⊤, A / S."},
             {"as", "atom", "P / S :- definition(P, B), B / S."}}) {
        const Ran ran = test_edited(shell, change);
        EXPECT_EQ(ran.status, 0) << change.text << '\n' << ran.all();
    }
}

TEST(RulesCampaign, ItSaysWhichRulesNeverFiredAndWhichOverlap) {
    const Shell shell;
    EXPECT_THAT(shell.run("semrun test --cases=200 --rules=corpus/rules/asf.rules").out,
                HasSubstr("Every rule fired.\nNo two rules applied to one state.\n"));
    const Ran ran = test_edited(
        shell,
        {"asf", "answer", "nothing / _ / _. % rule: idle\n⊤ / ⊤ / ⊥. % rule: last\n⊤ / ⊤ / _."},
        200);
    EXPECT_EQ(ran.status, 0);
    EXPECT_THAT(ran.out, HasSubstr("never fired: idle.\nThe rules last and answer both applied to "
                                   "one state: ⊤ / ⊤ / ⊥\n"));
}

TEST(RulesCampaign, ARuleThatLoopsOrRaisesAnErrorIsNamed) {
    const Shell shell;
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"A ∧ B / S / F :- A ∧ B / S / F.", "seems to loop"},
             {"A ∧ B / S / F :- repeat, A / B ∧ S / F.", "loop"},
             {"A ∧ B / S / F :- repeat, fail, A / B ∧ S / F.", "seems to loop in a side condition"},
             {"A ∧ B / S / F :- _ is A, A / B ∧ S / F.", "raises an error"},
             {"_ ∧ _ / _ / _ :- halt.", "halts"}}) {
        const Ran ran = test_edited(shell, {"asf", "∧", text}, 15);
        EXPECT_EQ(ran.status, 1) << text;
        EXPECT_THAT(ran.out, AllOf(HasSubstr("mine.rules:5: the rule ∧ "), HasSubstr(message)));
    }
}

TEST(RulesCampaign, ALoopIsNotBlamedOnTheAxiomThatEndsItsBranches) {
    const Shell shell;
    EXPECT_THAT(
        test_edited(shell, {"asf", "answer", "⊤ / ⊤ / _. % rule: done\n⊤ / ⊤ / F :- ⊤ / ⊤ / F."}, 5)
            .out,
        HasSubstr("the rule answer seems to loop with done (line 7)"));
}

TEST(RulesCampaign, ASystemThatDerivesNothingOrNeverEndsDoesNotPass) {
    const Shell shell;
    shell.write("none.rules", ":- start(G, G / ⊤).\n");
    EXPECT_EQ(shell.run("semrun test --cases=20 --rules=none.rules").status, 1);
    // Its derivations are all short, but there is no end of attempts.
    shell.write("wide.rules",
                ":- start(G, (between(1, inf, _), no(G))).\nno(_) :- no.\nno :- fail.\n");
    const Ran wide = shell.run("semrun test --cases=10 --rules=wide.rules");
    EXPECT_EQ(wide.status, 1);
    EXPECT_THAT(wide.out, HasSubstr("run out of budget"));
}

TEST(RulesCampaign, TheResultIsAFunctionOfTheSeed) {
    const Shell shell;
    const std::string test = "semrun test --cases=60 --rules=corpus/rules/as.rules | head -3";
    EXPECT_EQ(shell.run(test).out, shell.run("export RC_PARAMS='seed=9 max_size=1'; " + test).out);
    EXPECT_NE(shell.run(test).out, shell.run("semrun test --seed=2" + test.substr(11)).out);
}

std::size_t nodes_in(const Node& node) {
    std::size_t count = 1;
    for (const Node& argument : node.args) count += nodes_in(argument);
    return count;
}

TEST(RulesCampaign, TheGeneratorHeedsTheSize) {
    const auto weight = [](int size) {
        std::size_t nodes = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            const Case made =
                systems::problems(systems::Goals::open)(rc::Random(seed), size).value().source;
            nodes += nodes_in(made.query);
            for (const CaseClause& clause : made.clauses)
                nodes += nodes_in(clause.head) + nodes_in(clause.body);
        }
        return nodes;
    };
    EXPECT_LT(weight(0), 200 * 7);
    EXPECT_GT(2 * weight(30), 3 * weight(0));
    EXPECT_GT(weight(100), 2 * weight(30));
}

}  // namespace
}  // namespace semrun::testing
