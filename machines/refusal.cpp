#include <fmt/core.h>

#include "machines/shared/machine.h"
#include "machines/start.h"
#include "semantics/linear/reach.h"
#include "semantics/program/reach.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

/// What keeps the goal from being pure, if anything.
std::optional<std::string> impurity(const ReachedGoal& reached, const World& world) {
    if (!reached.goal.is_callable()) return "a goal that is known only at run time";
    const std::string name = write_indicator(reached.goal.functor(), world.program);
    if (world.database.changed(reached.goal.functor()))
        return name + ", whose clauses were changed at run time";
    if (reached.procedure == nullptr) return std::nullopt;
    switch (reached.procedure->meaning) {
        case Meaning::cut: return "the cut";
        case Meaning::if_then:
        case Meaning::soft_if_then: return "if-then-else";
        case Meaning::call: return "a meta-call";
        default: return is_pure(reached.procedure->meaning) ? std::nullopt : std::optional(name);
    }
}

std::optional<Diagnostic> refuse_impure(MachineKind machine, World& world, const Clause& query) {
    for (const ReachedGoal& reached : reachable_goals(world.program, query)) {
        std::optional<std::string> what = impurity(reached, world);
        if (!what) continue;
        if (reached.clause != reached.user_clause) {
            what =
                write_indicator(reached.user_goal.functor(), world.program) + ", which is not pure";
        }
        return Diagnostic{
            Severity::error, reached.user_clause->location,
            fmt::format("the {} machine takes pure programs, and the query reaches {}; "
                        "use --machine=prolog",
                        machine_name(machine), *what)};
    }
    return std::nullopt;
}

}  // namespace

std::optional<Diagnostic> refusal(MachineKind machine, World& world, const Clause& query) {
    world.database.catch_up();
    if (world.program.language == Language::linear)
        return linear::obstacle(machine, world.program, query);
    if (machine == MachineKind::prolog) return std::nullopt;
    return refuse_impure(machine, world, query);
}

}  // namespace semrun
