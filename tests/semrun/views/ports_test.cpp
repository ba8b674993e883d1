#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "machines/start.h"
#include "semrun/testing/cases/generator.h"
#include "semrun/views/view.h"
#include "tests/support/shell.h"

namespace semrun::testing {
namespace {

struct Passage {
    std::string port, box, goal;
    bool operator==(const Passage&) const = default;
};

struct PortTrace {
    std::vector<Passage> passages;
    End end;
};

/// Nothing, if the run is too long or the machine does not take it.
std::optional<PortTrace> ports_of(const Case& made, MachineKind machine) {
    constexpr std::size_t memory = std::size_t{2} << 20U;
    const Instance instance(made);
    Console console;
    World world(instance.program, console);
    if (refusal(machine, world, instance.query)) return std::nullopt;
    // Most of the time would go on writing the terms of runs that do not end.
    World other(instance.program, console);
    if (run_query(other, instance.query, {.budget = {300, memory}}).end == End::step_limit)
        return std::nullopt;
    ViewOptions options;
    options.view = ViewKind::ports;
    options.nodes = 100'000;
    options.limits.term = 8;
    View view(world, options, memory, false);
    const RunResult result =
        run_query(world, instance.query,
                  {.machine = starter(machine), .budget = {300, memory}, .observers = {&view}});
    if (result.end != End::exhausted && result.end != End::error) return std::nullopt;
    RC_LOG() << instance.program_text() << "?- " << instance.query_text() << ".\n\n";
    PortTrace trace{{}, result.end};
    const Drawing drawing = view.finish();
    for (const auto& row : std::get<Table>(drawing.content).rows)
        trace.passages.push_back({row[1].text, row[2].text, row[4].text});
    return trace;
}

// Call and Redo lead into a box, and the others out of the innermost. Only a box that was left by
// Exit is entered again, and an answer is given outside all boxes.
RC_GTEST_PROP(Ports, AreThoseOfNestedBoxes, (std::uint64_t seed)) {
    Dice dice(seed);
    for (int i = 0; i < 6; ++i) {
        const auto trace = ports_of(
            i % 2 == 0 ? generate_mixed_case(dice) : generate_case(dice, Fragment::control),
            MachineKind::prolog);
        if (!trace) continue;
        std::vector<std::string> inside;
        std::map<std::string, std::string> last;
        for (const auto& [port, box, goal] : trace->passages) {
            if (port == "answer") {
                RC_ASSERT(inside.empty());
            } else if (port == "Call" || port == "Redo") {
                RC_ASSERT(last[box] == (port == "Call" ? "" : "Exit"));
                inside.push_back(box);
            } else {
                RC_ASSERT(!inside.empty() && inside.back() == box);
                inside.pop_back();
            }
            last[box] = port;
        }
        RC_ASSERT(inside.empty());
    }
}

RC_GTEST_PROP(Ports, AreTheSameOnAllFourMachines, (std::uint64_t seed)) {
    Dice dice(seed);
    const Case made = generate_case(dice, dice.pick({Fragment::pure, Fragment::everyday}));
    const auto model = ports_of(made, MachineKind::prolog);
    for (const MachineKind machine :
         {MachineKind::backchain, MachineKind::goalstack, MachineKind::backtrack}) {
        const auto trace = ports_of(made, machine);
        if (!model || !trace) continue;
        RC_ASSERT(trace->passages.size() == model->passages.size());
        for (std::size_t i = 0; i < model->passages.size(); ++i) {
            RC_ASSERT(trace->passages[i].port == model->passages[i].port);
            RC_ASSERT(trace->passages[i].box == model->passages[i].box);
        }
    }
}

std::string ports_in(const std::string& program, const std::string& query) {
    const Shell shell;
    shell.write("p.pl", program);
    return shell
        .run("semrun --show=ports p.pl " + shell_word(query) +
             R"( | awk '$2 ~ /^(Call|Exit|Redo|Fail|Exception)$/ { printf "%s %s; ", $2, $5 }')")
        .out;
}

TEST(Ports, ComeBackIntoEachBoxButThoseBeforeACut) {
    EXPECT_EQ(
        ports_in("p :- q, r.\nq.\nr :- fail.\n", "p"),
        "Call p; Call q; Exit q; Call r; Call fail; Fail fail; Fail r; Redo q; Fail q; Fail p; ");
    EXPECT_EQ(ports_in("p :- q, !, r.\np.\nq.\nq.\n:- dynamic r/0.\n", "p"),
              "Call p; Call q; Exit q; Call r; Fail r; Fail p; ");
    EXPECT_EQ(ports_in("q.\nq.\n:- dynamic r/0.\n", "q, !, r"), "Call q; Exit q; Call r; Fail r; ");
}

TEST(Ports, ShowABallLeavingTheOpenBoxes) {
    EXPECT_EQ(ports_in("p :- q, throw(a).\nq.\n", "p"),
              "Call p; Call q; Exit q; Call throw(a); Exception throw(a); Exception p; ");
}

TEST(Ports, PassOverACleanup) {
    EXPECT_EQ(
        ports_in(":- expects_dialect(swi).\np :- setup_call_cleanup(true,q,r), !, r.\nq.\nq.\nr.\n",
                 "p, !"),
        "Call p; Call setup_call_cleanup(true,q,r); Exit setup_call_cleanup(true,q,r); Call r; "
        "Exit r; Exit p; ");
}

TEST(Ports, MakeTeXAndAWorksheet) {
    const Shell shell;
    const std::string command = "semrun --show=ports corpus/peano.pl 'even(z)'";
    EXPECT_THAT(shell.run(command + " --format=tex").out, ::testing::HasSubstr("Exit"));
    EXPECT_THAT(shell.run(command + " --blank=rules").out,
                ::testing::AllOf(::testing::HasSubstr("even(z)"),
                                 ::testing::Not(::testing::HasSubstr("Exit"))));
}

}  // namespace
}  // namespace semrun::testing
