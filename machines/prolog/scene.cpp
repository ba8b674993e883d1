// What is known of a run at an error. None of this is a rule.
#include <algorithm>
#include <limits>

#include "machines/prolog/rules.h"
#include "semantics/terms/body.h"

namespace semrun::prolog {
namespace {

/// Marks an entry of S as a call that has been made.
constexpr Origin kept_call{std::numeric_limits<std::int32_t>::max()};

}  // namespace

std::shared_ptr<const Scene> scene_of(const State& state) {
    constexpr std::size_t innermost = 2000, outermost = 20;
    std::vector<Goal> goals;
    for (Stack rest = state.stack; !rest.empty(); rest = rest.rest()) {
        if (!Stack::marker(rest.first())) goals.push_back(rest.first());
    }
    const auto is_waiting = [](const Goal& goal) { return goal.origin != kept_call; };
    if (!std::ranges::all_of(goals, is_waiting)) std::erase_if(goals, is_waiting);

    Scene scene;
    Arena arena;
    std::vector terms{state.answer};
    const auto add = [&](Scene::Role role, const Closure& goal, std::size_t omitted) {
        scene.goals.push_back({role, goal.term, omitted});
        terms.push_back(goal.build(arena));
        const bool has_values = goal.values && !goal.values.args().empty();
        terms.push_back(has_values ? goal.values
                                   : Term(goal.values ? known("$record") : known("[]")));
    };
    add(Scene::Role::thrown, state.goal.closure, 0);
    for (std::size_t i = 0; i < goals.size(); ++i) {
        const bool skips = i == innermost && goals.size() > innermost + outermost;
        const std::size_t omitted = skips ? goals.size() - innermost - outermost : 0;
        i += omitted;
        add(is_waiting(goals[i]) ? Scene::Role::waiting : Scene::Role::called, goals[i].closure,
            omitted);
    }
    scene.terms = StoredTerm(arena.compound(known("$record"), terms));
    return std::make_shared<const Scene>(std::move(scene));
}

Rule step_keeping_calls(State& state) {
    const Goal goal = state.goal;
    if (goal.term() == top.term()) {
        while (!state.stack.empty() && state.stack.first().origin == kept_call)
            state.stack = state.stack.rest();
    } else if (state.selection == Selection::right && goal.term().is(known(",", 2))) {
        state.stack.push(goal.arg(0), state.heap());
        return go(state, Rule::conjunction, goal.arg(1));
    } else if (!is_connective(goal.term()) && !state.resumed) {
        state.stack.push({goal.closure, kept_call}, state.heap());
    }
    return step(state);
}

}  // namespace semrun::prolog
