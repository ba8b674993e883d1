#include <fmt/core.h>

#include "machines/builtins/solve.h"
#include "machines/shared/machine.h"
#include "machines/start.h"
#include "semantics/linear/reach.h"
#include "semantics/program/reach.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

bool takes(MachineKind machine, Meaning meaning) {
    if (is_pure(meaning)) return true;
    if (machine == MachineKind::linear || !is_everyday_builtin(meaning)) return false;
    return machine != MachineKind::fixpoint || runs_bottom_up(meaning);
}

/// The library's list predicates choose by tests. To a user, each is one built-in.
bool is_part_of_a_builtin(const ReachedGoal& reached, MachineKind machine, const Program& program) {
    return reached.clause != reached.user_clause && takes(machine, Meaning::grammar) &&
           has_only_tests(reached.goal.arg(0), program);
}

/// What keeps the machine from taking the goal, if anything.
std::optional<std::string> impurity(const ReachedGoal& reached, MachineKind machine,
                                    const World& world) {
    if (!reached.goal.is_callable()) return "a goal that is known only at run time";
    const std::string name = write_indicator(reached.goal.functor(), world.program);
    if (world.database.changed(reached.goal.functor()))
        return name + ", whose clauses were changed at run time";
    if (reached.procedure == nullptr) return std::nullopt;
    switch (reached.procedure->meaning) {
        case Meaning::cut: return "the cut";
        case Meaning::if_then:
            if (is_part_of_a_builtin(reached, machine, world.program)) return std::nullopt;
            [[fallthrough]];
        case Meaning::soft_if_then: return "if-then-else";
        case Meaning::call: return "a meta-call";
        default:
            return takes(machine, reached.procedure->meaning) ? std::nullopt : std::optional(name);
    }
}

std::optional<Diagnostic> refuse_impure(MachineKind machine, World& world, const Clause& query) {
    Arena translations;
    for (const ReachedGoal& reached : reachable_goals(world.program, query, &translations)) {
        const std::optional<std::string> what = impurity(reached, machine, world);
        if (!what) continue;
        const auto refuse = [&](std::string_view limit, const std::string& obstacle) {
            return Diagnostic{
                Severity::error, reached.user_clause->location,
                fmt::format("the {} machine {}, and the query reaches {}; use --machine=prolog",
                            machine_name(machine), limit, obstacle)};
        };
        const auto users_call = [&] {
            return write_indicator(reached.user_goal.functor(), world.program);
        };
        if (!impurity(reached, MachineKind::backtrack, world))
            return refuse("has only some of the built-ins", users_call());
        const bool in_library = reached.clause != reached.user_clause;
        return refuse("takes pure programs",
                      in_library ? users_call() + ", which is not pure" : *what);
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
