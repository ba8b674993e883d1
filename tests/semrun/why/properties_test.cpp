// Explanations are held to plain runs, which know nothing of how they were found.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "semantics/terms/inspect.h"
#include "semrun/analysis/outcome.h"
#include "semrun/testing/cases/generator.h"
#include "semrun/why/general.h"
#include "semrun/why/slice.h"
#include "semrun/why/why.h"
#include "tests/semrun/analysis/recursive_cases.h"

namespace semrun::testing {
namespace {

constexpr std::size_t little_memory = std::size_t{16} << 20U;

/// A case with a world to run in.
struct Loaded {
    explicit Loaded(const Case& made, const Syntax* kin = nullptr) : instance(made, kin) {}

    RunResult run(const Clause& query, std::uint64_t steps) {
        return run_query(world, query, {.budget = {steps, little_memory}});
    }
    void log() const {
        RC_LOG() << instance.program_text() << "?- " << instance.query_text() << ".\n\n";
    }

    Instance instance;
    Console console;
    World world{instance.program, console};
};

RC_GTEST_PROP(Explanation, IsOfWhatARunDoes, (std::uint64_t seed)) {
    Dice dice(seed);
    const Case made = dice.percent(30) ? generate_mixed_case(dice) : any_case(dice);
    Loaded asked(made);
    Loaded plain(made);
    asked.log();
    const why::Kind kind =
        why::explain_query(asked.world, asked.instance.query, {600, little_memory}).kind;
    const RunResult run = plain.run(plain.instance.query, kind == why::Kind::loops ? 5000 : 600);
    if (kind == why::Kind::loops) {
        RC_ASSERT(run.end == End::step_limit || run.end == End::memory_limit);
    } else {
        RC_ASSERT((kind == why::Kind::fails) == (run.end == End::exhausted && run.answers == 0));
        RC_ASSERT((kind == why::Kind::error) == (run.end == End::error));
        RC_ASSERT(kind != why::Kind::succeeds || run.answers > 0);
    }
}

// Without its cuts, a program has all the answers that follow from it.
RC_GTEST_PROP(Explanation, OfAFailureHasNoAnswerEvenWithoutCuts, (std::uint64_t seed)) {
    Dice dice(seed);
    for (int i = 0; i < 4; ++i) {
        const Case made = generate_case(dice, dice.pick({Fragment::pure, Fragment::cuts}));
        Loaded asked(made);
        const RunResult run = asked.run(asked.instance.query, 600);
        if (run.end != End::exhausted || run.answers > 0) continue;
        why::Allowance allowance(run.steps, {});
        const auto general =
            why::most_general_failure(asked.instance.query, asked.world, allowance);
        if (!general) continue;
        asked.log();
        Loaded logical(without_cuts(made), &asked.instance.program);
        RC_ASSERT(logical.run(*general, 5000).answers == 0U);
    }
}

Node cut_short(const Node& body, std::size_t kept) {
    std::vector<Node> goals;
    for (std::vector pending{body}; !pending.empty();) {
        const Node goal = pending.back();
        pending.pop_back();
        if (goal.is(",", 2))
            pending.insert(pending.end(), {goal.args[1], goal.args[0]});
        else
            goals.push_back(goal);
    }
    if (kept == goals.size()) return body;
    Node rest = Node::of("fail");
    while (kept-- > 0) rest = Node::of(",", {goals[kept], rest});
    return rest;
}

RC_GTEST_PROP(Explanation, OfALoopIsAProgramThatRunsOn, (std::uint64_t seed)) {
    Dice dice(seed);
    const Case made = any_case(dice);
    Loaded asked(made);
    const Classification run = classify(asked.world, asked.instance.query, {600, little_memory});
    if (run.outcome <= Outcome::terminates || run.outcome == Outcome::unknown) return;
    why::Allowance allowance(0, {});
    const auto slice = why::failure_slice(asked.instance.query, asked.world, allowance);
    if (!slice) return;
    asked.log();
    Case sliced = made;
    sliced.query = cut_short(made.query, slice->query.kept);
    const auto& clauses = asked.instance.program.clauses();
    RC_ASSERT(clauses.size() == made.clauses.size());
    for (std::size_t i = 0; i < clauses.size(); ++i) {
        const auto found =
            std::ranges::find(slice->clauses, &clauses[i], &why::SlicedClause::clause);
        sliced.clauses[i].body =
            cut_short(made.clauses[i].body, found == slice->clauses.end() ? 0 : found->kept);
    }
    Loaded plain(sliced);
    const End end = plain.run(plain.instance.query, 5000).end;
    RC_ASSERT(end == End::step_limit || end == End::memory_limit);
}

}  // namespace
}  // namespace semrun::testing
