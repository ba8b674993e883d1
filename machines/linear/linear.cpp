#include "machines/linear/linear.h"

#include "machines/linear/rules.h"
#include "machines/shared/driver.h"
#include "semantics/support/overloaded.h"

namespace semrun::linear {
namespace {

Rule next_task(State& state) {
    if (state.agenda.empty()) {
        state.premise = Blocked{};
        return Rule::answer;
    }
    return std::visit(Overloaded{[&](const Goal& goal) { return prove(state, goal.formula); },
                                 [&](const Release& task) { return release(state, task); },
                                 [&](const Second& task) { return second(state, task); },
                                 [&](const Join& task) { return join(state, task); },
                                 [&](const Reopen& task) { return reopen(state, task); }},
                      state.agenda.pop());
}

Rule choose_again(State& state) {
    while (!state.untried.empty()) {
        const Untried untried = state.resume();
        state.details.kept = untried.saved_by;
        const Rule rule =
            std::visit(Overloaded{[&](const Candidates& rest) { return choose(state, rest); },
                                  [&](const Goal& goal) { return or_right_2(state, goal.formula); },
                                  [&](const Focus& focus) { return with_left_2(state, focus); }},
                       untried.choice);
        if (rule != Rule::stuck) return rule;
    }
    return Rule::exhausted;
}

}  // namespace

Rule step(State& state) {
    return std::visit(Overloaded{[&](const Goal& goal) { return prove(state, goal.formula); },
                                 [&](const Focus& focus) { return use_focus(state, focus); },
                                 [&](const Assume& assume) { return take_apart(state, assume); },
                                 [&](Closed) { return next_task(state); },
                                 [&](Blocked) { return choose_again(state); }},
                      state.premise);
}

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings) {
    return drive<State>(world, query, settings, [](State& state) { return step(state); });
}

}  // namespace semrun::linear
