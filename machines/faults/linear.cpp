// Wrong rules for `linear`.
#include "machines/linear/linear.h"

#include "machines/faults/families.h"

namespace semrun::linear {
namespace {

/// The task that the next step carries out, if it is of this kind.
template <class Kind>
const Kind* next_task(const State& state) {
    if (!std::holds_alternative<Closed>(state.premise) || state.agenda.empty()) return nullptr;
    return std::get_if<Kind>(&state.agenda.top());
}

bool was_used(const State& state, AssumptionId id) {
    for (Term used = state.usage.used; used != empty_stack;) {
        if (pop(used) == Term::small(static_cast<std::int64_t>(id))) return true;
    }
    return false;
}

// A resource counts as used, but stays in Δ until its scope ends.
Rule resource_used_twice(State& state) {
    const auto* const release = next_task<Release>(state);
    if (release != nullptr && was_used(state, release->assumption))
        state.context.move(release->assumption, Level::gone);
    const Rule rule = step(state);
    const AssumptionId id{static_cast<std::uint32_t>(state.details.clause)};
    if ((rule == Rule::focus || rule == Rule::positive_id) &&
        state.context.level(id) == Level::gone)
        state.context.move(id, state.level);
    return rule;
}

Rule resource_dropped(State& state) {
    if (const auto* const release = next_task<Release>(state))
        state.context.move(release->assumption, Level::gone);
    return step(state);
}

// As in a release of Lolli, which proved  a ⊸ b ⊸ ((a ⊗ ⊤) & b) ⊗ a.
Rule slack_forgets_use(State& state) {
    const auto* const join = next_task<Join>(state);
    if (join != nullptr && join->first.slack == Slack::yes) {
        Join forgetful = std::get<Join>(state.agenda.pop());
        forgetful.first.used = empty_stack;
        state.agenda.push(forgetful);
    }
    return step(state);
}

Rule slack_leaves_bang(State& state) {
    const Slack inner = state.usage.slack;
    const Rule rule = step(state);
    if (rule == Rule::reopen) state.usage.slack = inner;
    return rule;
}

Rule constant_is_variable(State& state) {
    const Rule rule = step(state);
    if (rule == Rule::forall_right) {
        Eigenvariables::Mark without_newest = state.eigenvariables.mark();
        --without_newest.constants;
        state.eigenvariables.undo(without_newest);
    }
    return rule;
}

Rule top_without_slack(State& state) {
    const Rule rule = step(state);
    if (rule == Rule::top_right) state.usage.slack = Slack::no;
    return rule;
}

// The rest only lose proofs. Each step that they take is right, so only the end can be rejected.

void drop_newest_choice(State& state) { state.untried.keep_oldest(state.untried.size() - 1); }

Rule first_assumption_only(State& state) {
    const Rule rule = step(state);
    const bool chose = rule == Rule::focus || rule == Rule::copy || rule == Rule::positive_id;
    if (chose && state.details.more) drop_newest_choice(state);
    return rule;
}

Rule with_never_right(State& state) {
    const Rule rule = step(state);
    if (rule == Rule::with_left_1) drop_newest_choice(state);
    return rule;
}

Rule second_without_slack(State& state) {
    if (next_task<Join>(state) != nullptr) state.usage.slack = Slack::no;
    return step(state);
}

Rule scope_forgets_slack(State& state) {
    const Slack inner = state.usage.slack;
    const Rule rule = step(state);
    if (rule == Rule::release) state.usage.slack = inner;
    return rule;
}

}  // namespace
}  // namespace semrun::linear

namespace semrun {

std::vector<Fault> linear_faults() {
    using namespace linear;
    return {
        faulty("resource-used-twice", "a resource stays in Δ after it is used",
               resource_used_twice),
        faulty("resource-dropped", "a resource that is never used is let go", resource_dropped),
        faulty("slack-forgets-use",
               "with ⊤ in its first premise, &R forgets what that premise used", slack_forgets_use),
        faulty("slack-leaves-bang", "a ⊤ under ! uses up resources from outside",
               slack_leaves_bang),
        faulty("constant-is-variable", "∀R takes a logic variable for its fresh constant",
               constant_is_variable),
        faulty("top-without-slack", "⊤ uses up nothing, as if it were 1", top_without_slack),
        faulty("first-assumption-only", "an atom commits to the first assumption that may fit",
               first_assumption_only),
        faulty("with-never-right", "&L₂ is never tried", with_never_right),
        faulty("second-without-slack", "a ⊤ in the second premise of &R or ⊕L uses up nothing",
               second_without_slack),
        faulty("scope-forgets-slack", "a ⊤ is forgotten once a later assumption is released",
               scope_forgets_slack),
    };
}

}  // namespace semrun
