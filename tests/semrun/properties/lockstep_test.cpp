// To confirm steps by the kernel's own is only a faster way to the verdicts of a whole replay.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "checker/replay/lazy.h"
#include "machines/faults/fault.h"
#include "semantics/library/library.h"
#include "semrun/core/run.h"
#include "semrun/testing/cases/generator.h"
#include "tests/support/program.h"

namespace semrun::testing {
namespace {

using Tampering = std::function<void(Step&, std::uint64_t number)>;

/// Tells a run to a lazy replay and to a whole one, and notes what each says.
class BothReplays final : public Observer {
public:
    BothReplays(const Program& program, std::size_t memory, Tampering tamper = {})
        : lazy_(program, settings(memory, Recall::state)),
          whole_(program, settings(memory, Recall::derivation)),
          tamper_(std::move(tamper)) {}

    void start(const Start& start) override {
        lazy_.start(start);
        whole_.start(start);
    }
    void step(const Step& step) override {
        Step told = step;
        if (tamper_) tamper_(told, ++steps_);
        lazy_.step(told);
        whole_.step(told);
    }
    void answer(Term answer) override {
        lazy_.answer(answer);
        whole_.answer(answer);
        note_verdicts();
    }
    void end(End end) override {
        lazy_.end(end);
        whole_.end(end);
        note_verdicts();
    }

    bool is_in_lockstep() const {
        const auto* const replay = dynamic_cast<const LazyReplay*>(lazy_.replay());
        return replay != nullptr && replay->is_in_lockstep();
    }

    std::vector<std::string> lazy_verdicts, whole_verdicts;

private:
    static CheckSettings settings(std::size_t memory, Recall recall) {
        return {.memory = memory,
                .database = DatabaseState::as_written,
                .curiosity = 200,
                .recall = recall,
                .garbage = 0};
    }
    static void note(const Checker& checker, std::vector<std::string>& verdicts) {
        const auto& judgement = checker.rejection() ? checker.rejection() : checker.judgement();
        if (judgement) verdicts.push_back(describe(*judgement));
    }
    void note_verdicts() {
        note(lazy_, lazy_verdicts);
        note(whole_, whole_verdicts);
    }

    Checker lazy_, whole_;
    Tampering tamper_;
    std::uint64_t steps_ = 0;
};

constexpr std::size_t room_for_both = std::size_t{16} << 20U;

void run_under(BothReplays& both, const Program& program, const Clause& query, std::uint64_t steps,
               const Starter& machine = starter(MachineKind::prolog)) {
    Console console;
    World world(program, console);
    run_query(
        world, query,
        {.machine = machine, .budget = {steps, room_for_both}, .answers = 8, .observers = {&both}});
}

void expect_one_verdict(Dice& dice, const Starter& machine, const Tampering& tamper = {}) {
    for (const Case& made :
         {generate_mixed_case(dice), generate_stratified_case(dice),
          generate_case(dice, Fragment::cuts), generate_case(dice, Fragment::control),
          generate_case(dice, Fragment::everyday)}) {
        const Instance instance(made);
        BothReplays both(instance.program, room_for_both, tamper);
        run_under(both, instance.program, instance.query, 400, machine);
        RC_LOG() << instance.program_text() << "?- " << instance.query_text() << ".\n\n";
        RC_ASSERT(both.lazy_verdicts == both.whole_verdicts);
    }
}

RC_GTEST_PROP(Lockstep, ChangesNoVerdict, (std::uint64_t seed)) {
    Dice dice(seed);
    expect_one_verdict(dice, starter(MachineKind::prolog));
}

RC_GTEST_PROP(Lockstep, RejectsAWrongMachineAtTheSameStep, (std::uint64_t seed)) {
    Dice dice(seed);
    for (const Fault& fault : all_faults()) {
        if (fault.machine == MachineKind::prolog && dice.percent(25))
            expect_one_verdict(dice, fault.start);
    }
}

RC_GTEST_PROP(Lockstep, RejectsAForgedStepAsReplayDoes, (std::uint64_t seed)) {
    Dice dice(seed);
    expect_one_verdict(dice, starter(MachineKind::prolog), [&](Step& step, std::uint64_t number) {
        if (!dice.percent(15)) return;
        const std::span<const RuleFigure> rules = rules_of(MachineKind::prolog);
        const auto below = [&](std::size_t end) {
            return static_cast<std::uint32_t>(dice.below(static_cast<int>(end)));
        };
        switch (dice.below(8)) {
            case 0: step.rule = rules[below(rules.size())].rule; break;
            case 1: step.clause = ClauseNumber{below(4)}; break;
            case 2: step.more = !step.more; break;
            case 3: step.term = step.term ? Term() : known("true"); break;
            default: step.kept = StepNumber{below(number + 1)};
        }
    });
}

struct LockstepCase {
    const char* query;
    bool stays;
};

class LockstepOn : public ::testing::TestWithParam<LockstepCase> {};

TEST_P(LockstepOn, StaysOrCatchesUp) {
    Program program;
    load_library(program);
    add_clauses(program, R"(
        :- dynamic(seen/1).
        seen(a).
        down(0) :- !.
        down(N) :- M is N - 1, down(M).
        max(X, Y, Z) :- ( X > Y -> Z = X ; Z = Y ).
        greeting --> [hello], ( [you] | [] ).
        clocks(0) :- !.
        clocks(N) :- statistics(runtime, _), M is N - 1, clocks(M).
    )");
    const Clause query = read_query(program, GetParam().query);
    BothReplays both(program, room_for_both);
    run_under(both, program, query, 100'000);
    EXPECT_EQ(both.is_in_lockstep(), GetParam().stays) << GetParam().query;
    EXPECT_EQ(both.lazy_verdicts, both.whole_verdicts);
    EXPECT_THAT(
        both.lazy_verdicts,
        ::testing::AllOf(::testing::Not(::testing::IsEmpty()),
                         ::testing::Each(::testing::Not(::testing::HasSubstr("rejected")))));
}

constexpr auto lockstep_cases = std::to_array<LockstepCase>({
    {"down(100), max(1, 2, X), max(2, 1, Y)", true},
    {"member(X, [a, b, c]), \\+ seen(X), X \\= c, write(X)", true},
    {"between(1, 3, X), once(between(X, 3, Y))", true},
    {"findall(X, between(1, 3, X), L), bagof(Y, member(Y-Z, [1-a, 2-b]), Ys)", true},
    {"phrase(greeting, L), maplist(atom, L)", true},
    {"compare(O, X, Y), var(X)", true},
    {"clocks(3), clause(seen(X), true), X == b", true},
    {"member(X, [1, 2, 3]), clocks(2), compare(_, _, _), ( X < 3 ; assertz(seen(X)), seen(Y) )",
     false},
    {"down(1000), catch(throw(up), X, true)", false},
    {"between(1, 2, X), ( X = 1 ; dif(X, Y) )", false},
    {"forall(member(X, [1, 2]), down(X))", false},
    {"clocks(2000)", false},
});

INSTANTIATE_TEST_SUITE_P(Queries, LockstepOn, ::testing::ValuesIn(lockstep_cases));

}  // namespace
}  // namespace semrun::testing
