// The properties that hold a machine to the checker, and to the other machines.
#include <fmt/core.h>

#include "checker/replay/focusing.h"
#include "checker/replay/prolog.h"
#include "checker/theorems/goal_stacks.h"
#include "semrun/core/answers.h"
#include "semrun/testing/engines/engine.h"
#include "semrun/testing/properties/examination.h"

namespace semrun {
namespace {

constexpr CheckSettings small_check{std::size_t{2} << 20U};

Party party(const Transcript& run) { return {machine_name(run.machine), run}; }

/// Throws Rejection if it is no derivation of the answer with goal stacks.
Verdict replay_alone(const Derivation& derivation, const Search& original, Term answer) {
    FocusingReplay replay(original.program,
                          {MachineKind::goalstack, original.selection, &original.query},
                          small_check, FocusingReplay::Scope::derivation);
    for (const Inference& inference : derivation) {
        replay.step({.rule = inference.rule,
                     .clause = inference.clause != nullptr ? inference.clause->number
                                                           : ClauseNumber::none});
    }
    return replay.answer(answer).verdict;
}

}  // namespace

void Examination::proved(const Transcript& run, Selection selection) {
    bench_.spread.count_property("proved");
    if (run.rejection) {
        fail("proved", Evidence::step, run.machine,
             fmt::format("{} is {}", machine_name(run.machine), describe(*run.rejection)),
             selection);
    } else if ((case_.fragment == Fragment::pure || case_.fragment == Fragment::cuts) &&
               !run.answers.empty() && run.answer_verdict != Verdict::proved) {
        fail("proved", Evidence::step, run.machine,
             "an answer is not proved, although the program has only logic", selection);
    }
}

// Bottom up, a test waits for its arguments. So `fixpoint` owes nothing to a search in which one came
// too early.
bool Examination::is_comparable(const Transcript& one, const Transcript& other) const {
    if (case_.fragment == Fragment::pure ||
        (one.machine != MachineKind::fixpoint && other.machine != MachineKind::fixpoint))
        return true;
    const auto is_logical = [](const Transcript& run) {
        return run.rejection ||
               (run.end_verdict == Verdict::complete && run.answer_verdict <= Verdict::proved);
    };
    return is_logical(one) && is_logical(other);
}

void Examination::agree() {
    for (const Transcript& closed : runs_) {
        if (closed.end_verdict != Verdict::complete) continue;
        bench_.spread.count_property("complete");
        for (const Transcript& run : runs_) {
            const auto extra = &run != &closed && is_comparable(run, closed)
                                   ? first_uncovered(run, closed)
                                   : std::nullopt;
            if (!extra) continue;
            // The checker has vouched for one of the two, or wrongly for both.
            const std::string answer =
                answer_text(instance_.query, run.answers[*extra].term(), instance_.program);
            fail(
                run.rejection ? "sound" : "complete",
                run.rejection ? Evidence::falsehood : Evidence::answers, run.machine,
                fmt::format(
                    "{} answers {}, which does not follow: the search of {} is complete without it",
                    machine_name(run.machine), answer, machine_name(closed.machine)));
        }
    }
    for (const Transcript& run : runs_) {
        if (&run == &reference() || !is_comparable(run, reference())) continue;
        bench_.spread.count_property(reference().finished() && run.finished() ? "agree"
                                                                              : "agree so far");
        expect_like("agree", party(reference()), party(run), likeness_of(run.machine));
    }
}

// No other machine has control constructs. But replay can take the steps of the rules by itself, which
// shows whether a wrong step changes the answers.
void Examination::agree_with_rules() {
    if (!reference().rejection) return;
    PrologReplay replay(instance_.program, {MachineKind::prolog, Selection::left, &instance_.query},
                        small_check);
    Transcript dictated{MachineKind::prolog};
    while (const auto rule = replay.run_unaided(2 * reference().steps + 100)) {
        if (rule == Rule::exhausted) {
            dictated.end = End::exhausted;
            break;
        }
        dictated.answers.emplace_back(replay.search()->answer());
    }
    expect_like("agree", {"the standard search", dictated}, party(reference()), Likeness::sequence);
}

// The order of subgoals may change the order of the answers, and whether the search ends. Arithmetic
// aside, it changes nothing else.
void Examination::select_right() {
    std::vector<Transcript> runs;
    for (const MachineKind machine :
         {MachineKind::backchain, MachineKind::goalstack, MachineKind::backtrack}) {
        runs.push_back(transcribe(machine, instance_.program, instance_.query, Selection::right));
        proved(runs.back(), Selection::right);
        expect_like("agree", party(runs.front()), party(runs.back()), Likeness::sequence,
                    Selection::right);
    }
    if (case_.fragment != Fragment::pure) return;
    bench_.spread.count_property("subgoal order");
    expect_like("subgoal order", {"left to right", reference()}, {"right to left", runs.front()},
                Likeness::multiset, Selection::right);
}

void Examination::theorems_inverse(Replay& replay, Term answer, Verdict verdict,
                                   MachineKind machine, Selection selection) {
    bench_.spread.count_property("theorems");
    const Search& search = *replay.search();
    const Derivation& given = search.derivation;
    const auto complain = [&](std::string why) {
        fail("theorems", Evidence::step, machine, std::move(why), selection);
    };
    if (machine == MachineKind::goalstack) {
        if (theorem_3(theorem_1(given)) != given) complain("Theorem 3 does not undo Theorem 1");
        return;
    }
    const Derivation with_stacks = theorem_3(given);
    if (theorem_1(with_stacks) != given) complain("Theorem 1 does not undo Theorem 3");
    // A step does not say which solution of a built-in it has come to.
    if (std::ranges::count(given, Rule::builtin_right, &Inference::rule) > 0) return;
    try {
        if (replay_alone(with_stacks, search, answer) > verdict)
            complain("the result of Theorem 3 proves nothing");
    } catch (const Rejection& rejection) {
        complain("the result of Theorem 3 is rejected: " + rejection.reason);
    }
}

void Examination::other_engine() {
    try {
        const auto theirs = bench_.engine->run(instance_, reference());
        if (!theirs) return;
        bench_.spread.count_property(bench_.engine->gave_up(*theirs) ? "engine gave up" : "engine");
        expect_like("engine", party(reference()), {bench_.engine->name(), *theirs},
                    Likeness::sequence);
    } catch (const EngineTrouble& trouble) {
        fail("engine", Evidence::answers, MachineKind::prolog, trouble.what());
        failure_->shrinks = false;
    }
}

}  // namespace semrun
