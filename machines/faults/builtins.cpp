// Wrong rules for built-ins, dif/2 and the all-solutions predicates.

#include "machines/backchain/backchain.h"
#include "machines/backtrack/backtrack.h"
#include "machines/breadth/breadth.h"
#include "machines/faults/families.h"
#include "machines/goalstack/goalstack.h"
#include "machines/prolog/prolog.h"

namespace semrun {
namespace {

Rule failed_builtin_holds(backchain::State& state) {
    const auto* const focus = std::get_if<backchain::RightFocus>(&state.premise);
    const bool at_function = focus != nullptr && state.meaning_of(focus->goal) == Meaning::function;
    const Rule rule = step(state);
    if (!at_function || rule != Rule::stuck) return rule;
    state.premise = backchain::Closed{};
    return Rule::builtin_right;
}

Rule retry_drops_stack(goalstack::State& state) {
    const Rule rule = step(state);
    if (rule == Rule::builtin_right && state.details.more) state.forks.newest().omega = empty_stack;
    return rule;
}

Rule phrase_skips_body(goalstack::State& state) {
    const Rule rule = step(state);
    if (rule == Rule::builtin_right) state.judgment = goalstack::Judgment::choice_right;
    return rule;
}

Rule builtin_is_once(backtrack::State& state) {
    const std::size_t before = state.failure.size();
    const Rule rule = step(state);
    if (rule == Rule::builtin) state.failure.keep_oldest(before);
    return rule;
}

Rule dif_never_wakes(backtrack::State& state) {
    const Rule rule = step(state);
    state.differences = state.heap().variable();
    return rule;
}

/// Has the machine take another goal with the same arguments.
template <class State>
void rename_goal(State& state, Term& goal, std::string_view from, std::string_view to) {
    Symbols& symbols = state.program.symbols;
    if (goal.is_compound() && symbols.name(goal.name()) == from)
        goal = state.heap().compound(symbols.intern(to), goal.args());
}

Rule dif_does_not_wait(backtrack::State& state) {
    rename_goal(state, state.goal.term, "dif", "\\=");
    return step(state);
}

Rule queue_forgets_dif(breadth::State& state) {
    const Rule rule = step(state);
    if (rule == Rule::falsehood) state.differences = state.heap().variable();
    return rule;
}

Rule builtin_not_queued(breadth::State& state) {
    const std::size_t before = state.queue.size();
    const Rule rule = step(state);
    if (rule == Rule::builtin && state.queue.size() > before) state.queue.pop_back();
    return rule;
}

Rule renamed_step(prolog::State& state, std::string_view from, std::string_view to) {
    const Term goal = state.goal.term();
    if (goal.is_compound() && state.program.symbols.name(goal.name()) == from) {
        state.goal.closure = {state.goal.closure.build(state.heap())};
        rename_goal(state, state.goal.closure.term, from, to);
    }
    return step(state);
}

Rule identical_unifies(prolog::State& state) {
    const bool at_test = state.goal.term().is({state.program.symbols.intern("=="), 2});
    const Rule rule = renamed_step(state, "==", "=");
    return !at_test ? rule : rule == Rule::equal ? Rule::builtin : Rule::builtin_fails;
}

}  // namespace

std::vector<Fault> builtin_faults() {
    using Prolog = prolog::State;
    return {
        faulty("failed-builtin-holds", "a built-in is proved even if it fails",
               failed_builtin_holds),
        faulty("retry-drops-stack", "a built-in's later solutions go on without Ω",
               retry_drops_stack),
        faulty("phrase-skips-body", "phrase/3 holds without its grammar body", phrase_skips_body),
        faulty("builtin-is-once", "a built-in gives only its first solution", builtin_is_once),
        faulty("dif-never-wakes", "dif/2 is forgotten if it cannot be decided at once",
               dif_never_wakes),
        faulty("dif-does-not-wait", "dif/2 fails if its sides unify, as \\= does",
               dif_does_not_wait),
        faulty("queue-forgets-dif", "a branch comes off the queue without its open dif/2 goals",
               queue_forgets_dif),
        faulty("builtin-not-queued", "a built-in's later solutions do not join the queue",
               builtin_not_queued),
        faulty<Prolog>("dif-is-forgotten",
                       "dif/2 holds for good if its sides are not yet the same, as \\== does",
                       [](Prolog& state) { return renamed_step(state, "dif", "\\=="); }),
        faulty("identical-unifies", "== unifies its sides", identical_unifies),
        faulty<Prolog>("setof-is-bagof", "setof/3 neither sorts nor drops repeats",
                       [](Prolog& state) { return renamed_step(state, "setof", "bagof"); }),
        faulty<Prolog>("bagof-is-findall",
                       "bagof/3 does not group by its free variables, and never fails",
                       [](Prolog& state) { return renamed_step(state, "bagof", "findall"); }),
    };
}

}  // namespace semrun
