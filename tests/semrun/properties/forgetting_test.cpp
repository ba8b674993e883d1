// A checker that collects its garbage at every chance says what one says that keeps all.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "machines/start.h"
#include "semrun/core/run.h"
#include "semrun/testing/cases/generator.h"
#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

std::vector<std::string> verdicts_on(const Case& made, MachineKind machine, Recall recall,
                                     std::uint64_t steps = 400) {
    constexpr std::size_t room = std::size_t{16} << 20U;
    const Instance instance(made);
    Console console;
    World world(instance.program, console);
    if (refusal(machine, world, instance.query)) return {};
    Checker checker(instance.program, {.memory = room,
                                       .database = DatabaseState::as_written,
                                       .curiosity = 200,
                                       .recall = recall,
                                       .garbage = 0});
    std::vector<std::string> verdicts;
    const auto note = [&](const auto&...) {
        if (checker.judgement()) verdicts.push_back(describe(*checker.judgement()));
        return true;
    };
    run_query(world, instance.query,
              {.machine = starter(machine),
               .budget = {steps, room},
               .answers = 5,
               .observers = {&checker}},
              note);
    note();
    RC_LOG() << instance.program_text() << "?- " << instance.query_text() << ".\n\n";
    RC_ASSERT(!checker.rejection());
    return verdicts;
}

/// An answer of `breadth` may also be proved outright by the branch that depth-first search takes.
void expect_same_verdicts(const Case& made, MachineKind machine) {
    const std::vector<std::string> forgetful = verdicts_on(made, machine, Recall::state);
    std::vector<std::string> expected = verdicts_on(made, machine, Recall::derivation);
    if (machine == MachineKind::breadth && forgetful != expected) {
        const auto depth_first = verdicts_on(made, MachineKind::prolog, Recall::derivation, 20'000);
        for (std::size_t i = 0;
             i < std::min({forgetful.size(), expected.size(), depth_first.size()}); ++i) {
            if (expected[i].starts_with("conditional") && forgetful[i] == "proved")
                expected[i] = depth_first[i];
        }
    }
    RC_ASSERT(forgetful == expected);
}

RC_GTEST_PROP(Forgetting, ChangesNoVerdict, (std::uint64_t seed)) {
    Dice dice(seed);
    const std::array cases{generate_mixed_case(dice), generate_stratified_case(dice),
                           generate_case(dice, Fragment::control),
                           generate_case(dice, Fragment::everyday)};
    for (const Case& made : cases) {
        for (const MachineKind machine :
             {MachineKind::prolog, MachineKind::breadth, MachineKind::linear,
              dice.pick({MachineKind::backchain, MachineKind::goalstack, MachineKind::backtrack})})
            expect_same_verdicts(made, machine);
    }
}

TEST(Forgetting, LetsAnotherBranchProveTheSameAnswer) {
    const Shell shell;
    shell.write("p.pl", "t :- far.\nt :- var(_).\nfar :- farther.\nfarther :- true, true.\n");
    EXPECT_THAT(shell.run("semrun --machine=breadth --check --answers=1 --show=proof p.pl t").out,
                ::testing::ContainsRegex("proved\n.*assumed\nvar"));
}

TEST(Forgetting, NoVariableOfAListThatWasGoneOver) {
    const Shell shell;
    shell.write("p.pl", "u :- length(L, 1), ( L = [a], _ = g(L), fail ; L = [L] ).\n");
    EXPECT_THAT(shell.run("semrun --check p.pl u").out, ::testing::EndsWith("complete\n"));
    EXPECT_EQ(shell.run("semrun --occurs-check=off --certificate=c p.pl u; semcheck p.pl c").status,
              4);
}

TEST(Forgetting, LetsALongLoopBeCheckedInLittleMemory) {
    const Shell shell;
    shell.write("p.pl", "c(0).\nc(N) :- N > 0, M is N - 1, c(M).\n");
    for (const std::string machine :
         {"backchain", "goalstack", "backtrack", "prolog", "breadth", "linear"}) {
        const std::string command =
            "semrun --check --certificate=c --steps=unlimited --memory=1M p.pl 'c(20000)' "
            "--machine=";
        EXPECT_THAT(shell.run(command + machine).out, ::testing::EndsWith("complete\n"));
        EXPECT_THAT(shell.run("semcheck --memory=1M p.pl c").out,
                    ::testing::EndsWith("complete\n"));
    }
}

// The limit leaves no room for a copy of the list in each answer.
TEST(Forgetting, LetsAnswersShareTheirSteps) {
    const Shell shell;
    shell.write("p.pl", "n(0, []).\nn(N, [N|L]) :- N > 0, M is N - 1, n(M, L).\n");
    const std::string command =
        "semrun --check --answers=all --memory=12M p.pl 'n(2000, _L), member(X, _L)' ";
    for (const std::string options : {"--machine=breadth", "--machine=linear"}) {
        EXPECT_THAT(shell.run(command + options).out, ::testing::EndsWith("complete\n"));
        EXPECT_EQ(shell.run(command + options + " | grep -c proved").out, "2000\n");
    }
}

TEST(Forgetting, JudgesAnswersThatComeInAnotherOrder) {
    const Shell shell;
    shell.write("p.pl", R"(
        p(a, 1). p(X, 2) :- far(X). p(c, 3).
        far(X) :- near(X).
        near(b).
        squares(X) :- Y is X * X, squares(Y).
        q :- squares(2).
        q :- far(b).
    )");
    const std::string command = "semrun --check --machine=breadth p.pl ";
    for (const std::string query : {"'p(X, Y)'", "'p(X, _Y)'", "'p(_X, _Y)'"}) {
        EXPECT_EQ(shell.run(command + query + " | grep -c proved").out, "3\n");
        EXPECT_THAT(shell.run(command + query).out, ::testing::EndsWith("complete\n"));
    }
    EXPECT_THAT(shell.run(command + "--answers=1 q").out, ::testing::HasSubstr("proved"));
}

// Long enough that `linear` has its proof forgotten.
constexpr const char* long_loop = R"(
    k(0, 0).
    k(1, N) :- M is N - 1, S is sign(M), k(S, M).
    p(X) :- k(1, 30000), q(X).
)";
constexpr const char* certify_long_loop =
    "semrun --machine=linear --certificate=c p.pl 'p(X)' > out; ";

TEST(Forgetting, LetsNoCutHideALinearProof) {
    const Shell shell;
    shell.write("p.pl", long_loop + std::string("q(_) :- fail.\n"));
    shell.write("cut.pl", long_loop + std::string("q(_) :- !, fail.\nq(_).\n"));
    EXPECT_THAT(shell.run(certify_long_loop + std::string("semcheck cut.pl c 2>&1")).out,
                ::testing::HasSubstr("leaves out a proof"));
}

TEST(Forgetting, KeepsALinearProofForAnswersInAnotherOrder) {
    const Shell shell;
    shell.write("p.pl", long_loop + std::string("q(1). q(2).\n"));
    shell.write("swapped.pl", long_loop + std::string("q(2). q(1).\n"));
    // The last uses of a first and a second clause are those of q/1.
    const std::string swap = R"(tac c | sed -e '0,/"clause": 2/s//"clause": X/' )"
                             R"(-e '0,/"clause": 1/s//"clause": 2/' )"
                             R"(-e 's/"clause": X/"clause": 1/' | tac > d; )";
    const std::string printed = shell.run(certify_long_loop + swap + "semcheck swapped.pl d").out;
    EXPECT_THAT(printed, ::testing::ContainsRegex("proved\n.*proved\n.*complete\n$"));
}

TEST(Forgetting, LetsNoAnswerBeJudgedByAnotherBranch) {
    const Shell shell;
    shell.write("p.pl", R"(
        n(0). n(N) :- N > 0, M is N - 1, n(M).
        lost(1) :- n(3000).
        lost(2).
        lost(X) :- X \= 0, X = 7.
        late(1) :- n(3), var(_).
        late(1).
    )");
    const std::string command = "semrun --check --machine=breadth p.pl ";
    EXPECT_THAT(shell.run(command + "--count 'lost(X)'").err, ::testing::EndsWith("pruned\n"));
    EXPECT_THAT(shell.run(command + "--answers=1 'late(X)'").out, ::testing::HasSubstr("proved"));
}

TEST(Forgetting, DropsWhatAViewHasLearntOfAnEarlierState) {
    const Shell shell;
    shell.write("p.pl", R"(
        long(0, X, X).
        long(s(N), X, f(Y)) :- long(N, X, Y).
        t :- long(s(s(s(s(s(s(s(s(s(s(s(s(s(s(0)))))))))))))), V, C), p(V, C, _).
        p(g(W), C, _) :- W = h(C).
        p(_, _, _).
        p(_, C, k(C)).
    )");
    EXPECT_EQ(shell.run("semrun --check --show=tree p.pl t").status, 0);
}

}  // namespace
}  // namespace semrun::testing
