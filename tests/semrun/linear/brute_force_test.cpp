#include "semrun/testing/properties/linear/brute_force.h"

#include <gtest/gtest.h>

#include <map>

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
    for (int i = 0; i < 500; ++i) ++counts[brute_force(random_problem(dice), 200)];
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

}  // namespace
}  // namespace semrun::linear_cases
