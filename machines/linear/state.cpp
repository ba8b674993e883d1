#include "machines/linear/linear.h"
#include "semantics/support/overloaded.h"

namespace semrun::linear {
namespace {

auto keeper(Collector& collector) {
    return Overloaded{
        [&](Goal& goal) { collector.keep(goal.formula); },
        [&](Focus& focus) {
            collector.keep(focus.clause);
            collector.keep(focus.atom);
        },
        [&](Assume& assume) {
            collector.keep(assume.pending);
            collector.keep(assume.goal);
        },
        [&](Second& second) {
            collector.keep(second.pending);
            collector.keep(second.goal);
            collector.keep(second.before.used);
        },
        [&](Join& join) { collector.keep(join.first.used); },
        [&](Candidates& candidates) { collector.keep(candidates.atom); },
        [](Release&) {},
        [](Reopen&) {},
        [](Closed&) {},
        [](Blocked&) {},
    };
}

}  // namespace

// The program's first resource is assumed last, and so is tried first.
State::State(World& in, const Clause& query, const RunSettings& settings)
    : Run(in, query, settings) {
    Term pending = empty_stack;
    for (const Declaration* resource : signature.resources()) {
        const Term values =
            heap().compound(known("$record"), heap().variables(resource->term.slots()));
        pending = push(Closure{formula_of(*resource), values}, pending, heap());
    }
    assume(pending, {query.body(), answer});
}

void State::assume(Term pending, const Closure& goal) {
    if (pending == empty_stack) {
        premise = Goal{goal};
    } else {
        premise = Assume{pending, goal};
    }
}

void State::save(const decltype(Untried::choice)& choice) {
    untried.save({choice, StepNumber{steps + 1}, usage, level, agenda.save(), context.mark(),
                  eigenvariables.mark()});
    details.more = true;
}

Untried State::resume() {
    const Untried newest = untried.resume();
    usage = newest.usage;
    level = newest.level;
    agenda.restore(newest.agenda);
    context.undo(newest.context);
    eigenvariables.undo(newest.eigenvariables);
    details.more = false;
    return newest;
}

void keep_terms(Task& task, Collector& collector) { std::visit(keeper(collector), task); }

void Untried::keep(Collector& collector) {
    std::visit(keeper(collector), choice);
    collector.keep(usage.used);
}

void State::keep(Collector& collector) {
    std::visit(keeper(collector), premise);
    collector.keep(usage.used);
    agenda.keep(collector);
    context.keep(collector);
    eigenvariables.keep(collector);
    untried.keep(collector);
}

std::size_t State::bytes() const {
    return agenda.bytes() + context.bytes() + eigenvariables.bytes() + untried.bytes();
}

}  // namespace semrun::linear
