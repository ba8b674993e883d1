#include "checker/refutation/clause_index.h"

#include <gtest/gtest.h>

#include "tests/support/program.h"

namespace semrun {
namespace {

class ClauseIndexTest : public ::testing::Test {
protected:
    Term goal(std::string_view text) { return testing::read_term(text, program, arena); }

    std::vector<int> candidates(std::string_view text) {
        const Term call = goal(text);
        ClauseIndex index(program);
        const ClauseIndex::Table& table = index.table_for(call);
        std::vector<int> numbers;
        for (const Clause* clause = table.next(call, ClauseNumber::none); clause != nullptr;
             clause = table.next(call, clause->number))
            numbers.push_back(static_cast<int>(clause->number));
        return numbers;
    }

    Program program;
    Arena arena;
};

TEST_F(ClauseIndexTest, RulesOutAClauseByAnyArgument) {
    testing::add_clauses(program, "p(a, f(_)). p(_, g). p(b, _). p(1.5, _).");
    EXPECT_EQ(candidates("p(a, _)"), std::vector({1, 2, 4}));
    EXPECT_EQ(candidates("p(_, f(x))"), std::vector({1, 3, 4}));
    EXPECT_TRUE(candidates("undefined(a)").empty());
}

TEST_F(ClauseIndexTest, KeepsTheOrderOfALongPredicate) {
    std::string text = "p(_).";
    for (int i = 0; i < 20; ++i) text += " p(" + std::to_string(i % 10) + ").";
    testing::add_clauses(program, text + " p(_).");
    EXPECT_EQ(candidates("p(3)"), std::vector({1, 5, 15, 22}));
    EXPECT_EQ(candidates("p(_)").size(), 22U);
}

TEST_F(ClauseIndexTest, SharesItsTablesWithItsCopies) {
    testing::add_clauses(program, "p(a).");
    ClauseIndex index(program);
    ClauseIndex copy = index;
    EXPECT_EQ(&copy.table_for(goal("p(a)")), &index.table_for(goal("p(b)")));
}

}  // namespace
}  // namespace semrun
