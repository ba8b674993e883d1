// Wrong rules for `breadth` and `fixpoint`.
#include "machines/breadth/breadth.h"
#include "machines/faults/families.h"
#include "machines/fixpoint/fixpoint.h"

namespace semrun {
namespace {

Rule expand_drops_last(breadth::State& state) {
    const std::size_t before = state.queue.size();
    const Rule rule = step(state);
    if (rule == Rule::expand && state.queue.size() > before + 1) state.queue.pop_back();
    return rule;
}

Rule queue_forgets_stack(breadth::State& state) {
    const Rule rule = step(state);
    if (rule == Rule::falsehood) state.stack = empty_stack;
    return rule;
}

Rule one_stage_only(fixpoint::State& state) {
    const bool first = state.staged == 0;
    const Rule rule = step(state);
    return rule == Rule::stage && !first ? Rule::exhausted : rule;
}

Rule stage_skips_atom(fixpoint::State& state) {
    const Rule rule = step(state);
    if (rule == Rule::stage && state.given + 1 < state.staged) ++state.given;
    return rule;
}

}  // namespace

std::vector<Fault> fair_faults() {
    return {
        faulty("expand-drops-last", "of several clauses for an atom, the last is not queued",
               expand_drops_last),
        faulty("queue-forgets-stack", "a branch comes off the queue without its S",
               queue_forgets_stack),
        faulty("one-stage-only", "T_P is not applied again to what rules have derived",
               one_stage_only),
        faulty("stage-skips-atom",
               "the first new atom of a stage is never joined with the older ones",
               stage_skips_atom),
    };
}

}  // namespace semrun
