#include "semrun/testing/properties/linear/brute_force.h"

#include <gtest/gtest.h>

#include <map>

#include "semrun/testing/cases/generator.h"
#include "semrun/testing/comparison/transcript.h"
#include "semrun/testing/properties/specimen.h"

namespace semrun::linear_cases {
namespace {

using enum Connective;
using enum Provability;

Proposition of(Connective connective, Proposition left, Proposition right) {
    return {connective, 0, {std::move(left), std::move(right)}};
}

TEST(LinearBruteForce, DecidesKnownSequents) {
    const Proposition a{negative, 0};
    const Proposition b{negative, 1};
    const auto from_both = [&](const Proposition& goal) {
        return brute_force({{}, {a, b}, goal}, 1000);
    };
    EXPECT_EQ(from_both(of(tensor, b, a)), provable);
    EXPECT_EQ(from_both(a), unprovable);
    EXPECT_EQ(from_both(of(tensor, of(with, a, {top}), b)), provable);
    EXPECT_EQ(from_both(of(tensor, of(with, of(tensor, a, {top}), b), a)), unprovable);
    EXPECT_EQ(brute_force({{a}, {}, of(tensor, a, a)}, 1000), provable);
    EXPECT_EQ(brute_force({{a}, {}, b}, 1000), unknown);
}

TEST(LinearBruteForce, MindsTheOrderOfQuantifiers) {
    const Proposition same{
        equal, 0, {}, {{Individual::Kind::variable, 0}, {Individual::Kind::variable, 1}}};
    const auto under = [&](Connective outer, Connective inner) {
        return brute_force({{}, {}, {outer, 0, {{inner, 1, {same}}}}}, 1000);
    };
    EXPECT_EQ(under(forall, exists), provable);
    EXPECT_EQ(under(exists, forall), unprovable);
}

TEST(LinearBruteForce, DecidesMostGeneratedSequentsEitherWay) {
    Dice dice(1);
    std::map<Provability, int> counts;
    for (int i = 0; i < 500; ++i) ++counts[brute_force(with_unknown(random_problem(dice), 0), 200)];
    EXPECT_GT(counts[provable], 100);
    EXPECT_GT(counts[unprovable], 100);
}

TEST(LinearBruteForce, AgreesWithTheMachine) {
    const Lineup lineup;
    Spread spread;
    Bench bench{lineup, spread};
    Dice dice(2);
    for (int i = 0; i < 3000; ++i) {
        const std::optional<Failure> failure = generate_linear_specimen(dice)->examine(bench);
        ASSERT_FALSE(failure) << failure->explanation << '\n' << failure->program << failure->query;
    }
}

// A right machine loses nothing, so it takes a wrong one to tempt the checker.
TEST(LinearBruteForce, FindsNothingMissingFromACompleteSearch) {
    for (const char* const fault :
         {"first-assumption-only", "with-never-right", "top-without-slack"}) {
        const Lineup lineup(fault);
        Spread spread;
        Bench bench{lineup, spread};
        Dice dice(3);
        int losses = 0;
        for (int i = 0; i < 1200; ++i) {
            const std::optional<Failure> failure = generate_linear_specimen(dice)->examine(bench);
            if (!failure) continue;
            ASSERT_NE(failure->evidence, Evidence::falsehood) << failure->explanation << '\n'
                                                              << failure->program << failure->query;
            EXPECT_EQ(failure->explanation.find("rejected: step"), std::string::npos) << fault;
            if (failure->property == "brute-force") ++losses;
        }
        EXPECT_GE(losses, 5) << fault;
    }
}

TEST(LinearHornPrograms, EndComplete) {
    const Lineup lineup;
    Dice dice(4);
    int ends = 0;
    for (int i = 0; i < 300; ++i) {
        Instance instance(generate_case(dice, Fragment::pure));
        Console silent;
        World world(instance.program, silent);
        const Transcript run = transcribe(lineup, MachineKind::linear, world, instance.query,
                                          {{{500, std::size_t{2} << 20U}}, 10});
        if (run.end != End::exhausted) continue;
        ++ends;
        ASSERT_EQ(run.end_verdict, Verdict::complete)
            << instance.program_text() << instance.query_text();
    }
    EXPECT_GT(ends, 150);
}

}  // namespace
}  // namespace semrun::linear_cases
