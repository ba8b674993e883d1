// The side conditions on resources, which can be checked only once a premise is proved.
#include "machines/linear/rules.h"

namespace semrun::linear {
namespace {

Slack either(Slack one, Slack other) { return one == Slack::yes ? one : other; }

AssumptionId pop_resource(Term& used) {
    return AssumptionId{static_cast<std::uint32_t>(pop(used).small_value())};
}

Term push_resource(AssumptionId id, Term used, Arena& heap) {
    return semrun::push(Term::small(static_cast<std::int64_t>(id)), used, heap);
}

/// What the first premise has used, but for the resources that it assumed itself.
Term used_by_first(State& state, const Second& task) {
    Term shared = empty_stack;
    while (state.usage.used != task.before.used) {
        const AssumptionId id = pop_resource(state.usage.used);
        if (id <= task.outer) shared = push_resource(id, shared, state.heap());
    }
    return shared;
}

}  // namespace

void use_up(State& state, AssumptionId resource) {
    state.context.move(resource, Level::gone);
    state.usage.used = push_resource(resource, state.usage.used, state.heap());
}

void share_input(State& state, Term pending, const Closure& second_goal) {
    state.agenda.push(Second{pending, second_goal, state.context.newest(), state.usage});
    state.usage.slack = Slack::no;
}

// A resource that is left at the end of its scope needs a ⊤ within that scope.
Rule release(State& state, const Release& task) {
    const Level level = state.context.level(task.assumption);
    if (level >= Level::first && state.usage.slack == Slack::no) return stuck(state);
    if (level != Level::gone) state.context.move(task.assumption, Level::gone);
    state.usage.slack = either(task.before, state.usage.slack);
    return Rule::release;
}

// The second premise gets back what the first used. Without slack in the first, it gets only that.
Rule second(State& state, const Second& task) {
    const Usage first{used_by_first(state, task), state.usage.slack};
    if (first.slack == Slack::no) state.level = above(state.level);
    for (Term used = first.used; used != empty_stack;)
        state.context.move(pop_resource(used), state.level);
    state.agenda.push(Join{first, task.before.slack});
    state.usage.slack = Slack::no;
    state.assume(task.pending, task.goal);
    return Rule::second;
}

// What the first premise used and the second did not needs a ⊤ in the second, and is used up too.
Rule join(State& state, const Join& task) {
    for (Term used = task.first.used; used != empty_stack;) {
        const AssumptionId id = pop_resource(used);
        if (state.context.level(id) == Level::gone) continue;
        if (state.usage.slack == Slack::no) return stuck(state);
        use_up(state, id);
    }
    if (task.first.slack == Slack::no) state.level = below(state.level);
    const Slack both = task.first.slack == Slack::yes ? state.usage.slack : Slack::no;
    state.usage.slack = either(task.before, both);
    return Rule::join;
}

// A ⊤ under ! has seen no resource from outside, and can take none.
Rule reopen(State& state, const Reopen& task) {
    state.level = below(state.level);
    state.usage.slack = task.before;
    return Rule::reopen;
}

}  // namespace semrun::linear
