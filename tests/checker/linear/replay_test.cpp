#include <gmock/gmock.h>

#include <random>

#include "checker/checker.h"
#include "semantics/languages/languages.h"
#include "semantics/loading/loader.h"

namespace semrun {
namespace {

using ::testing::HasSubstr;
using enum Rule;

Step using_assumption(Rule rule, std::uint32_t number) {
    return {.rule = rule, .clause = ClauseNumber{number}};
}

class LinearReplayTest : public ::testing::Test {
protected:
    LinearReplayTest() {
        load_source(program, std::make_shared<const Source>(Source{
                                 "test.llp",
                                 ":- positive(coin/0).\nfact.\nrule o- fact.\nloop o- loop.\n"}));
    }

    /// The verdict on the claim that these steps prove a goal, whatever its variables are.
    std::string judge(const std::string& goal, const std::vector<Step>& steps,
                      MachineKind machine = MachineKind::linear) {
        const Clause query = read_query(program, goal);
        Checker checker(program, {std::size_t{1} << 20U});
        checker.start({machine, Selection::left, &query});
        for (const Step& step : steps) checker.step(step);
        checker.answer(StoredTerm(query.head()).instantiate(arena));
        return describe(*checker.judgement());
    }

    /// The verdict on the claim that these steps are the whole search. An `answer` among them claims
    /// the goal as it stands.
    std::string judge_end(const std::string& goal, const std::vector<Step>& steps) {
        const Clause query = read_query(program, goal);
        Checker checker(program, {std::size_t{1} << 24U});
        checker.start({MachineKind::linear, Selection::left, &query});
        for (const Step& step : steps) {
            if (step.rule == answer) {
                checker.answer(StoredTerm(query.head()).instantiate(arena));
            } else {
                checker.step(step);
            }
        }
        checker.end(End::exhausted);
        return checker.judgement() ? describe(*checker.judgement()) : "no verdict";
    }

    Program program;
    Arena arena;
};

TEST_F(LinearReplayTest, FollowsTheSearchBackToAChoice) {
    const Step first{.rule = or_right_1, .more = true};
    const auto back_to = [](std::uint64_t step) {
        return Step{.rule = or_right_2, .kept = StepNumber{step}};
    };
    EXPECT_EQ(judge("fail ; true", {first, {stuck}, back_to(1), {one_right}}), "proved");
    EXPECT_THAT(judge("fail ; true", {first, {stuck}, back_to(2)}), HasSubstr("no choice is open"));
    EXPECT_THAT(judge("fail ; true", {first, back_to(1)}), HasSubstr("it is not stuck"));
    EXPECT_THAT(judge("fail ; true", {first, {stuck}, {one_right}}), HasSubstr("names no choice"));
    EXPECT_THAT(judge("fail ; true", {first, {stuck}}), HasSubstr("the proof is not finished"));
}

TEST_F(LinearReplayTest, NamesTheStepThatMisusesAResource) {
    const Step use = using_assumption(positive_id, 1);
    EXPECT_EQ(judge("coin -o coin", {{lolli_right}, {store}, use, {release}}), "proved");
    EXPECT_EQ(judge("coin -o coin, coin", {{lolli_right}, {store}, {tensor_right}, use, use}),
              "rejected: step 5: the resource coin is already used up");
    EXPECT_EQ(judge("coin -o true", {{lolli_right}, {store}, {one_right}, {release}}),
              "rejected: step 4: the resource coin is never used");
    EXPECT_EQ(judge("coin -o !coin", {{lolli_right}, {store}, {bang_right}, use}),
              "rejected: step 4: the resource coin is not in Δ here");
    EXPECT_THAT(
        judge("coin -o (coin, top) & true", {{lolli_right},
                                             {store},
                                             {with_right},
                                             {tensor_right},
                                             use,
                                             {top_right},
                                             {second},
                                             {one_right},
                                             {join}}),
        HasSubstr("step 9: the first premise uses the resource coin, and the second does not"));
    EXPECT_THAT(judge("coin -o true", {{lolli_right}, {store}, {one_right}}),
                HasSubstr("the proof is not finished"));
}

TEST_F(LinearReplayTest, LeavesFreshnessToTheKernel) {
    EXPECT_THAT(
        judge("exists(Y, forall(X, X = Y))", {{exists_right}, {forall_right}, {equal_right}}),
        HasSubstr("the constant is not fresh"));
}

TEST_F(LinearReplayTest, ComparesTheAnswer) {
    EXPECT_THAT(judge("X = a", {{equal_right}}), HasSubstr("not the one that the steps derive"));
}

TEST_F(LinearReplayTest, TakesNobodysWordForTheEnd) {
    EXPECT_EQ(judge_end("coin", {{stuck}}), "complete");
    EXPECT_EQ(judge_end("true", {{one_right}, {answer}}), "complete");
    EXPECT_THAT(judge_end("coin", {}), HasSubstr("it is not stuck"));
    EXPECT_EQ(judge_end("rule, X = a", {{stuck}}),
              "rejected: after step 1: the search leaves out a proof of rule ⊗ a=a");
    EXPECT_EQ(judge_end("true ; top", {{or_right_1}, {one_right}, {answer}}),
              "rejected: after step 2: the search gives 1 proof of 1 ⊕ ⊤, and leaves out another");
    const Step again{.rule = one_right, .kept = StepNumber{1}};
    EXPECT_EQ(judge_end("true", {{one_right, true}, {answer}, again, {answer}}),
              "rejected: after step 2: 2 answers are claimed, but the query has only 1 proof");
    EXPECT_EQ(judge_end("X > 0, X = 1", {{stuck}}), "no verdict");
}

TEST_F(LinearReplayTest, SearchesInProportionToTheSteps) {
    EXPECT_EQ(judge_end("loop", {{stuck}}), "no verdict");
    std::string goal;
    std::vector<Step> steps;
    for (int i = 0; i < 6000; ++i) {
        goal += "true, ";
        steps.insert(steps.end(), {{tensor_right}, {one_right}});
    }
    steps.push_back({stuck});
    EXPECT_EQ(judge_end(goal + "fail", {{stuck}}), "no verdict");
    EXPECT_EQ(judge_end(goal + "fail", steps), "complete");
}

TEST_F(LinearReplayTest, TakesNoOtherMachineForALinearQuery) {
    EXPECT_THAT(judge("a -o a", {}, MachineKind::backchain), HasSubstr("takes no linear logic"));
}

// Steps at random, each drawn again until the replay takes it, come to no proof of what is false.
TEST_F(LinearReplayTest, NoStepsProveAFalseSequent) {
    const auto rules = rules_of(MachineKind::linear);
    std::mt19937 random(1);
    std::size_t longest = 0;
    for (const char* const goal :
         {"a -o b -o ((a, top) & b), a", "(a -o true), top", "a -o !top", "a ; b -o a, top",
          "(a & b -o a, b) ; (coin => rule, a)", "exists(Y, forall(X, p(X) -o p(Y)))"}) {
        std::vector<Step> steps;
        for (int tries = 0; tries < 3000; ++tries) {
            steps.push_back({rules[random() % rules.size()].rule, random() % 2 == 0,
                             ClauseNumber(random() % 4),
                             StepNumber(random() % 2 == 0 ? 0 : random() % (steps.size() + 2))});
            const std::string verdict = judge(goal, steps);
            ASSERT_NE(verdict, "proved") << goal;
            if (!verdict.starts_with("rejected: after") || steps.back().rule == stuck)
                steps.pop_back();
            longest = std::max(longest, steps.size());
            if (tries % 1000 == 999) steps.clear();
        }
    }
    EXPECT_GE(longest, 8U);
}

}  // namespace
}  // namespace semrun
