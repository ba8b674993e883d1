#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "checker/checker.h"
#include "checker/kernel/kernel.h"
#include "machines/start.h"
#include "semantics/modes/mode_checker.h"
#include "semantics/terms/inspect.h"
#include "semrun/analysis/outcome.h"
#include "semrun/testing/cases/generator.h"
#include "tests/semrun/analysis/recursive_cases.h"

namespace semrun {
namespace {

constexpr std::size_t memory = std::size_t{16} << 20U;
/// Each of RapidCheck's cases is a seed for this many programs.
constexpr int programs_a_seed = 8;

struct Observed {
    End end;
    std::uint64_t answers = 0;
    bool all_ground = true;
};

Observed run(Program& program, const Clause& query, std::uint64_t steps,
             std::uint64_t most_answers) {
    Console console;
    World world(program, console);
    const auto machine = start_machine(MachineKind::prolog, world, query, {{steps, memory}});
    Observed seen{End::answer_limit};
    for (; seen.answers < most_answers; ++seen.answers) {
        const auto result = machine->next();
        if (const Finish* const finish = std::get_if<Finish>(&result))
            return {finish->end, seen.answers, seen.all_ground};
        seen.all_ground = seen.all_ground && is_ground(std::get<Answer>(result).values);
    }
    return seen;
}

RC_GTEST_PROP(Outcome, IsNotContradictedByALongerRun, (std::uint64_t seed)) {
    Dice dice(seed);
    for (int i = 0; i < programs_a_seed; ++i) {
        const Case made = any_case(dice);
        Instance first(made);
        Instance second(made);
        Console console;
        World world(first.program, console);
        const Classification claim = classify(world, first.query, {600, memory});
        if (claim.outcome == Outcome::unknown) continue;
        RC_LOG() << first.program_text() << "?- " << first.query_text() << ".\n"
                 << outcome_name(claim.outcome) << "\n\n";
        const Observed longer = run(second.program, second.query, 20'000, claim.answers + 3);
        const bool ran_out = longer.end == End::step_limit || longer.end == End::memory_limit;
        if (claim.outcome == Outcome::infinitely_many) {
            RC_ASSERT(longer.answers > claim.answers);
            RC_ASSERT(ran_out || longer.end == End::answer_limit);
            continue;
        }
        const bool is_finite = claim.outcome <= Outcome::terminates;
        RC_ASSERT((is_finite ? longer.end == End::exhausted : ran_out));
        RC_ASSERT(longer.answers == claim.answers);
        RC_ASSERT((longer.answers == 0) ==
                  (claim.outcome == Outcome::fails || claim.outcome == Outcome::diverges));
    }
}

/// A call in that mode. Its inputs are those of the head, with one ground term for its variables.
Clause call_in(const Mode& mode, const Clause& clause, Term filler) {
    Arena arena;
    const std::vector<Term> values(clause.slots(), filler);
    std::vector<Term> arguments;
    for (const Direction direction : mode.arguments) {
        const Term pattern = clause.head().arg(arguments.size());
        arguments.push_back(direction == Direction::in ? substitute(pattern, values.data(), arena)
                                                       : arena.variable());
    }
    return make_query(arena.compound(mode.predicate.name(), arguments));
}

bool has_one_answer(Program& program, const Clause& query) {
    Console console;
    World world(program, console);
    const auto machine = start_machine(MachineKind::prolog, world, query, {{500, memory}});
    std::optional<StoredTerm> first;
    for (auto result = machine->next(); std::holds_alternative<Answer>(result);
         result = machine->next()) {
        const Term answer = std::get<Answer>(result).values;
        if (!first) first.emplace(answer);
        if (!identical(first->term(), answer)) return false;
    }
    return true;
}

RC_GTEST_PROP(Modes, AWellModedCallHasGroundOutputs, (std::uint64_t seed)) {
    Dice dice(seed);
    for (int i = 0; i < programs_a_seed; ++i) {
        Instance instance(any_case(dice));
        Program& program = instance.program;
        for (const Clause& clause : program.clauses()) {
            if (clause.head().arity() == 0) continue;
            Mode mode{clause.head().functor(), {}};
            while (mode.arguments.size() < mode.predicate.arity())
                mode.arguments.push_back(dice.pick({Direction::in, Direction::out}));
            ModeChecker checker(program, {mode});
            const ModeReport report = checker.check(mode);
            const auto valid = checker.valid_modes(mode.predicate);
            const auto listed = std::ranges::find(valid, mode, &ModeReport::mode);
            if (!report.holds && listed == valid.end()) continue;
            RC_LOG() << instance.program_text() << mode_text(mode, program) << "\n\n";
            const Clause query =
                call_in(mode, clause, dice.pick({Term::small(1), Term(known("[]"))}));
            RC_ASSERT(run(program, query, 500, 50).all_ground);
            if (report.unique || (listed != valid.end() && listed->unique))
                RC_ASSERT(has_one_answer(program, query));
        }
    }
}

/// Passes a run on to a checker, with one step dropped or changed.
class Garbler final : public Observer {
public:
    Garbler(Checker& checker, Dice& dice) : checker_(checker), dice_(dice), left_(dice.below(12)) {}

    void start(const Start& start) override { checker_.start(start); }
    void answer(Term answer) override { checker_.answer(answer); }
    void end(End end) override { checker_.end(end); }
    void step(const Step& step) override {
        if (left_-- != 0) return checker_.step(step);
        Step wrong = step;
        const Term junk = dice_.pick({Term(), Term::small(-1), Term(known("[]")), arena_.variable(),
                                      arena_.list(std::array{Term::small(dice_.below(4))})});
        switch (dice_.below(5)) {
            case 0: return;
            case 1: wrong.rule = static_cast<Rule>(dice_.below(256)); break;
            case 2: wrong.clause = static_cast<ClauseNumber>(dice_.below(5)); break;
            case 3: wrong.term = junk; break;
            default:
                if (junk && step.term.is_compound())
                    wrong.term = arena_.compound(known("-"), {step.term.arg(0), junk});
        }
        checker_.step(wrong);
    }

private:
    Checker& checker_;
    Dice& dice_;
    int left_;
    Arena arena_;
};

RC_GTEST_PROP(FairReplays, AcceptARunAndSurviveAGarbledOne, (std::uint64_t seed)) {
    Dice dice(seed);
    for (int i = 0; i < programs_a_seed; ++i) {
        Case made = generate_case(dice, Fragment::pure);
        add_recursion(made, dice);
        Instance instance(made);
        RC_LOG() << instance.program_text() << "?- " << instance.query_text() << ".\n\n";
        Console console;
        World world(instance.program, console);
        Checker honest(instance.program, {memory});
        Checker misled(instance.program, {memory});
        Garbler garbler(misled, dice);
        Broadcast both;
        both.add(honest);
        both.add(garbler);
        const MachineKind kind = dice.pick({MachineKind::breadth, MachineKind::fixpoint});
        const auto machine =
            start_machine(kind, world, instance.query, {{100, memory}, Selection::left, &both});
        for (int answers = 0; std::holds_alternative<Answer>(machine->next()); ++answers) {
            RC_ASSERT(honest.judgement()->verdict == Verdict::proved);
            // Written out, a later proof from atoms with variables may be exponentially large.
            if (machine->steps() > 30 || answers > 8) continue;
            Arena scratch;
            const auto whole = Kernel(instance.program, scratch).check(*honest.replay()->proof());
            RC_ASSERT(std::holds_alternative<Proved>(whole));
        }
        RC_ASSERT(!honest.rejection());
    }
}

}  // namespace
}  // namespace semrun
