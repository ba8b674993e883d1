// What callers of `evaluate` rely on. The functions themselves are tested as a program meets them,
// in tests/machines/prolog/cases.
#include "semantics/arithmetic/evaluate.h"

#include <gtest/gtest.h>

#include "semantics/syntax/reader.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/numbers.h"

namespace semrun {
namespace {

class Evaluate : public testing::Test {
protected:
    Term value(std::string_view text, Chance* chance = nullptr) {
        return evaluate(std::get<ReadTerm>(read_whole_term(text, syntax, arena)).term, syntax,
                        arena, chance);
    }

    Syntax syntax;
    Arena arena;
};

TEST_F(Evaluate, TellsAFactFromADraw) {
    for (const char* const draw : {"1 + random(3)", "random_float", "cputime", "realtime"}) {
        EXPECT_THROW(value(draw), NeedsChance) << draw;
        Chance chance;
        value("2 ** 0.5", &chance);
        EXPECT_FALSE(chance.used);
        value(draw, &chance);
        EXPECT_TRUE(chance.used) << draw;
    }
}

TEST_F(Evaluate, RefusesAHugeIntegerInAnArenaWithoutABudget) {
    EXPECT_THROW(value("7 ^ (10 ^ 12)"), OutOfMemory);
    EXPECT_THROW(value("1 << (10 ^ 30)"), OutOfMemory);
}

TEST_F(Evaluate, RoundsAQuotientOfHugeIntegersToTheNearestFloat) {
    EXPECT_EQ(float_value(value("10^400 / 10^401")), 0.1);
    EXPECT_EQ(float_value(value("-(10^400) / 10^401")), -0.1);
    EXPECT_EQ(float_value(value("10^400 / (3 * 10^400)")), 1.0 / 3);
    EXPECT_EQ(float_value(value("(2^53 + 1) * 2^1000 / 2^1053")), 1.0);
    EXPECT_EQ(float_value(value("(2^53 + 3) * 2^1000 / 2^1053")), 1 + 0x1p-51);
    EXPECT_EQ(float_value(value("3 / 2^1076")), 0x1p-1074);
    EXPECT_EQ(float_value(value("1 / 2^1075")), 0.0);
    EXPECT_THROW(value("10^400 / 3"), PrologError);
}

TEST_F(Evaluate, TakesASlotForAVariable) {
    EXPECT_THROW(evaluate(arena.compound(known("-"), {Term::slot(0)}), syntax, arena), PrologError);
}

TEST_F(Evaluate, ComparesIntegersWithFloatsExactly) {
    EXPECT_TRUE(compare_numbers(known(">"), value("2 ^ 53 + 1"), value("2.0 ^ 53")));
    EXPECT_TRUE(compare_numbers(known("<"), value("2.0 ^ 70"), value("2 ^ 70 + 1")));
    EXPECT_TRUE(compare_numbers(known("=\\="), value("2 ^ 70"), value("nan")));
    EXPECT_FALSE(compare_numbers(known(">="), value("nan"), value("nan")));
}

}  // namespace
}  // namespace semrun
