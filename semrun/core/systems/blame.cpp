#include "semrun/core/systems/blame.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <string>
#include <unordered_set>

#include "semantics/program/reach.h"
#include "semantics/syntax/writer.h"
#include "semrun/core/messages.h"

namespace semrun::systems {
namespace {

/// Fewer steps say nothing of a loop.
constexpr std::uint64_t long_run = 100;

Diagnostic at_rule(Severity severity, const System& system, const UserRule& rule,
                   std::string_view complaint) {
    return {severity, rule.clause->location, fmt::format("{} {}", system.called(rule), complaint)};
}

bool has_premise(const UserRule& rule) {
    return std::ranges::any_of(rule.readings, [](const std::vector<Requirement>& reading) {
        return std::ranges::count(reading, Requirement::Kind::premise, &Requirement::kind) > 0;
    });
}

/// The rules of the latest steps are those that it was going round in. An axiom is the least to blame.
Diagnostic blame_loop(const System& system, const Activity& activity) {
    const std::uint64_t since = activity.steps - std::min<std::uint64_t>(activity.steps / 4, 1000);
    std::vector<const UserRule*> recent;
    for (std::size_t id = 0; id < system.rules.size(); ++id) {
        if (activity.last_use[id] > since) recent.push_back(&system.rules[id]);
    }
    const auto culprit =
        std::ranges::find_if(recent, [](const UserRule* rule) { return has_premise(*rule); });
    if (culprit != recent.end()) std::rotate(recent.begin(), culprit, culprit + 1);
    std::vector<std::string> others;
    others.reserve(recent.size());
    for (const UserRule* const rule : std::span(recent).subspan(1))
        others.push_back(
            fmt::format("{} (line {})", rule->name, rule->clause->location.position.line));
    const std::string with = others.empty() ? "" : fmt::format(" with {}", fmt::join(others, ", "));
    const std::string steps = fmt::format("the last {} steps used", activity.steps - since);
    return at_rule(
        Severity::warning, system, *recent.front(),
        activity.last_inquiry > since
            ? fmt::format("may loop{}, or else the program does: {} its clauses and no other rule",
                          with, steps)
            : fmt::format("seems to loop{}: {} no other rule, and no clause of the program", with,
                          steps));
}

}  // namespace

std::optional<Diagnostic> blame(const System& system, const Result& result, const World& world) {
    const auto& [run, activity] = result;
    const UserRule& last = system.rule(activity.rule);
    if (run.end == End::error) {
        return at_rule(Severity::error, system, last,
                       "raises an error: " + explain(run.finish(), run.steps, world));
    }
    if (run.end == End::halt) return at_rule(Severity::warning, system, last, "halts");
    if (run.end != End::step_limit && run.end != End::memory_limit) return std::nullopt;
    if (is_stalled(activity))
        return at_rule(Severity::warning, system, last, "seems to loop in a side condition");
    if (activity.steps >= long_run) return blame_loop(system, activity);
    return at_rule(Severity::warning, system, last, "was in use when the budget ran out");
}

std::vector<Diagnostic> undefined_predicates(const World& world, const Clause& query) {
    std::vector<Diagnostic> warnings;
    if (world.syntax().flags.unknown == Unknown::fail) return warnings;
    std::unordered_set<std::uint64_t> named;
    for (const ReachedGoal& reached : reachable_goals(world.program, query)) {
        if (reached.procedure != nullptr || !reached.goal.is_callable() ||
            !named.insert(reached.goal.functor().bits()).second)
            continue;
        warnings.push_back({Severity::warning, reached.user_clause->location,
                            fmt::format("the program does not define {}, so no clause fits it",
                                        write_indicator(reached.goal.functor(), world.program))});
    }
    return warnings;
}

}  // namespace semrun::systems
