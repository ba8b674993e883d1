// Wrong rules for `backchain` and `goalstack`.
#include "machines/backchain/backchain.h"
#include "machines/faults/families.h"
#include "machines/goalstack/goalstack.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

Rule and_one_premise(backchain::State& state) {
    const Rule rule = step(state);
    if (rule == Rule::and_right) pop(state.waiting);
    return rule;
}

/// Drops the choice that the step saved, if the step was by this rule.
template <Rule Choosing>
Rule never_go_back(backchain::State& state) {
    const bool going_back = std::holds_alternative<backchain::Blocked>(state.premise);
    const std::size_t before = state.untried.size();
    const Rule rule = step(state);
    if (rule == Choosing && !going_back) state.untried.keep_oldest(before);
    return rule;
}

Rule bottom_right(backchain::State& state) {
    const auto* const focus = std::get_if<backchain::RightFocus>(&state.premise);
    if (focus != nullptr && focus->goal == known("fail"))
        state.premise = backchain::RightFocus{known("true")};
    return step(state);
}

Rule id_drops_stack(goalstack::State& state) {
    const Rule rule = step(state);
    if (rule == Rule::id) state.omega = empty_stack;
    return rule;
}

Rule and_pushes_under(goalstack::State& state) {
    const Rule rule = step(state);
    if (rule != Rule::and_right) return rule;
    const Term second = pop(state.omega);
    state.omega =
        state.heap().list(list_parts(state.omega).items, push(second, empty_stack, state.heap()));
    return rule;
}

Rule implies_skips_body(goalstack::State& state) {
    const Rule rule = step(state);
    if (rule == Rule::implies_left) state.judgment = goalstack::Judgment::choice_right;
    return rule;
}

}  // namespace

std::vector<Fault> focusing_faults() {
    return {
        faulty("and-one-premise", "∧R has only its first premise", and_one_premise),
        faulty("first-clause-only", "FLC commits to the first clause that fits",
               never_go_back<Rule::flc>),
        faulty("or-never-right", "∨R₂ is never tried", never_go_back<Rule::or_right_1>),
        faulty("bottom-right", "⊥ is proved as if it were ⊤", bottom_right),
        faulty("id-drops-stack", "id forgets Ω", id_drops_stack),
        faulty("and-pushes-under", "∧R puts its second goal at the bottom of Ω", and_pushes_under),
        faulty("implies-skips-body", "⊃L goes on with Ω, and leaves the body unproved",
               implies_skips_body),
    };
}

}  // namespace semrun
