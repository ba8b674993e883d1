// What the machines share: budgets, the collector and the clause index.
#include <gtest/gtest.h>

#include "machines/shared/machine.h"
#include "machines/start.h"
#include "semantics/languages/languages.h"
#include "semantics/syntax/writer.h"
#include "tests/support/program.h"

namespace semrun {
namespace {

constexpr const char* program_text = R"(
count(0).
count(N) :- N > 0, M is N - 1, count(M).
grow(X) :- grow(s(X)), count(0).
pick(1.5).
pick(100000000000000000000).
pick(f(_)).
kept(X, Y) :- Y = g(Z), pick(X), count(20000), Z = X, count(20000).
)";

class Machines : public ::testing::TestWithParam<MachineKind> {
protected:
    Machines() { testing::add_clauses(program, program_text); }

    /// The first arguments of the answers, and then the end.
    std::string run(std::string_view text, const Budget& budget) {
        const Clause query = read_query(program, text);
        const auto machine = start_machine(GetParam(), world, query, {budget});
        for (std::string result;;) {
            const auto next = machine->next();
            steps = machine->steps();
            if (const Finish* const finish = std::get_if<Finish>(&next))
                return result.append(end_name(finish->end));
            for (const Term value : std::get<Answer>(next).values.args()) {
                result +=
                    write_term(value, program, {.variable_name = [](Term) { return "_"; }}) + ' ';
            }
        }
    }

    static constexpr std::size_t tiny = std::size_t{1} << 17U;
    Program program;
    Console console;
    World world{program, console};
    std::uint64_t steps = 0;
};

TEST_P(Machines, ALoopRunsInConstantSpace) {
    EXPECT_EQ(run("count(200000)", {.memory = tiny}), "exhausted");
}

TEST_P(Machines, CollectionsKeepAlternativesAndTheirBindings) {
    EXPECT_EQ(run("kept(X, Y)", {.memory = tiny}),
              "1.5 g(1.5) 100000000000000000000 g(100000000000000000000) f(_) g(f(_)) exhausted");
}

TEST_P(Machines, LiveDataPastTheBudgetEndsTheRun) {
    EXPECT_EQ(run("grow(z)", {.memory = tiny}), "memory-limit");
}

TEST_P(Machines, TheStepBudgetIsExact) {
    ASSERT_EQ(run("count(5)", {}), "exhausted");
    const std::uint64_t needed = steps;
    EXPECT_EQ(run("count(5)", {needed}), "exhausted");
    EXPECT_EQ(run("count(5)", {needed - 1}), "step-limit");
    EXPECT_EQ(steps, needed - 1);
}

TEST_P(Machines, ASharedSubexpressionIsEvaluatedOnce) {
    testing::add_clauses(program,
                         "twice(0, 1).\ntwice(N, E + E) :- N > 0, M is N - 1, twice(M, "
                         "E).\nvalue(V) :- twice(70, E), V is E.\n");
    EXPECT_EQ(run("value(V)", {}), "1180591620717411303424 exhausted");
}

TEST_P(Machines, ThePollCanStopARun) {
    EXPECT_EQ(run("count(100000)", {.poll = [] { return End::interrupted; }}), "interrupted");
}

TEST_P(Machines, TheIndexKeepsTheOrderOfClauses) {
    std::string facts;
    for (int i = 0; i < 40; ++i)
        facts += i % 10 == 3 ? "many(_, any).\n"
                             : "many(" + std::to_string(i % 20) + ", " + std::to_string(i) + ").\n";
    testing::add_clauses(program, facts);
    EXPECT_EQ(run("many(5, Y)", {}), "any 5 any any 25 any exhausted");
}

INSTANTIATE_TEST_SUITE_P(DepthFirst, Machines,
                         ::testing::Values(MachineKind::backchain, MachineKind::goalstack,
                                           MachineKind::backtrack, MachineKind::prolog),
                         [](const auto& given) { return std::string(machine_name(given.param)); });

}  // namespace
}  // namespace semrun
