#include "semrun/core/systems/judge.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "machines/start.h"
#include "semantics/program/reach.h"
#include "semantics/terms/inspect.h"
#include "semrun/core/answers.h"

namespace semrun::systems {
namespace {

bool reaches_only_logic(const Program& program, const Clause& query) {
    return std::ranges::all_of(reachable_goals(program, query), [&](const ReachedGoal& reached) {
        return reached.goal.is_callable() && program.meaning_of(reached.goal) <= Meaning::equality;
    });
}

}  // namespace

Judge::Judge(const Program& program, const Clause& query, Budget effort)
    : query_(query),
      effort_(std::move(effort)),
      world_(program, silent_),
      is_horn_(reaches_only_logic(program, query)),
      answers_(effort_.memory) {
    Flags& flags = world_.change_syntax().flags;
    flags.unknown = Unknown::fail;
    flags.occurs_check = OccursCheck::on;
}

// Where depth-first search loops, breadth-first search finds a proof, and the fixpoint a refutation.
template <class Attempt>
std::optional<Judgement> Judge::settle(const Clause& query, Attempt attempt) {
    using enum MachineKind;
    for (std::uint64_t steps = 2'000;; steps *= 16) {
        for (const MachineKind machine : {prolog, breadth, fixpoint}) {
            if (refusal(machine, world_, query)) continue;
            RunRequest request{.machine = starter(machine), .budget = effort_, .check = true};
            request.budget.steps = std::min(steps, effort_.steps) / (machine == fixpoint ? 32 : 1);
            if (std::optional<Judgement> verdict = attempt(request)) return verdict;
            if (effort_.poll && effort_.poll()) return std::nullopt;
        }
        if (steps >= effort_.steps) return std::nullopt;
    }
}

Judgement Judge::answer(Term claimed) {
    if (!is_acyclic(claimed)) return reject("the answer has a cyclic term");
    has_constraints_ = has_constraints_ || claimed.args().size() > query_.slots();
    Arena arena;
    const Term values = answers_.intern(without_constraints(claimed, arena));
    if (const auto known = verdicts_.find(values); known != verdicts_.end()) return known->second;
    if (!values.known_ground()) open_answers_.push_back(values);
    return verdicts_.emplace(values, judge(values)).first->second;
}

// In a Horn program, each instance of a goal follows if and only if that with new constants does.
Judgement Judge::judge(Term values) {
    const Syntax& syntax = world_.syntax();
    Arena arena;
    const StoredTerm general(values);
    std::vector<Term> constants(general.slots());
    for (std::uint32_t slot = 0; slot < general.slots(); ++slot)
        constants[slot] = arena.compound(syntax.symbols.intern("$new"), {Term::small(slot)});
    const auto goal_of = [&](Term answer) {
        return substitute(query_.body(), answer.args().data(), arena);
    };
    const Clause instance = make_query(goal_of(general.instantiate(constants, arena)));
    const std::string goal = mention(goal_of(values), syntax);

    const std::optional<Judgement> verdict = settle(instance, [&](RunRequest& request) {
        request.answers = 1;
        std::optional<Judgement> found;
        const RunResult result = run_query(world_, instance, request, [&](const Found& answer) {
            found = answer.judgement;
            return false;
        });
        if (result.rejection) return std::optional<Judgement>();
        const bool refuted = result.judgement && result.judgement->verdict == Verdict::complete;
        return refuted ? result.judgement : found;
    });
    if (verdict && verdict->verdict == Verdict::complete) {
        return reject(fmt::format("{}{} does not follow from the program",
                                  constants.empty() ? "" : "some instance of ", goal));
    }
    if (verdict && (is_horn_ || constants.empty())) return *verdict;
    return {Verdict::conditional, {goal + ", which no machine could prove or refute"}};
}

std::optional<Judgement> Judge::end() {
    if (rejection_) return rejection_;
    Arena arena;
    const Term any = arena.compound(known("$record"), arena.variables(query_.slots()));
    if (!has_constraints_ && is_covered(any)) return Judgement{Verdict::complete};
    return settle(query_, [&](const RunRequest& request) {
        std::optional<Judgement> missed;
        const RunResult result = run_query(world_, query_, request, [&](const Found& found) {
            Arena scratch;
            if (is_covered(without_constraints(found.values, scratch))) return true;
            if (found.judgement->verdict != Verdict::proved) return false;
            const std::string answer = answer_text(query_, found.values, world_.syntax());
            missed = {Verdict::pruned,
                      {},
                      query_.slots() == 0 ? "the query follows, but the rules do not derive it"
                                          : "the rules miss the answer " + answer};
            return false;
        });
        return missed || result.rejection || has_constraints_ ? missed : result.judgement;
    });
}

bool Judge::is_covered(Term values) {
    return verdicts_.contains(answers_.intern(values)) ||
           std::ranges::any_of(open_answers_, [&](Term own) { return is_instance(values, own); });
}

Term Judge::without_constraints(Term answer, Arena& arena) const {
    return arena.compound(known("$record"), answer.args().first(query_.slots()));
}

Judgement Judge::reject(std::string reason) {
    const Judgement rejection{Verdict::rejected, {}, std::move(reason)};
    if (!rejection_) rejection_ = rejection;
    return rejection;
}

}  // namespace semrun::systems
