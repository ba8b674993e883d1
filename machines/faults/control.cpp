// Wrong rules for the control constructs of `prolog`. Prolog systems have shipped most of these.
#include "machines/faults/families.h"
#include "machines/prolog/prolog.h"

namespace semrun::prolog {
namespace {

Origin operator+(Origin origin, std::size_t more) {
    return Origin{static_cast<std::size_t>(origin) + more};
}

/// Even a wrong cut has to leave the alternatives that a marker on S refers to.
Origin at_most_back_to(Origin origin, const State& state) {
    if (!state.bags.empty()) origin = std::max(origin, state.bags.back().origin + 1);
    for (Stack rest = state.stack; !rest.empty(); rest = rest.rest()) {
        const auto marker = Stack::marker(rest.first());
        if (marker == Marker::handle || marker == Marker::soft_commit)
            return std::max(origin, rest.first().origin + 1);
    }
    return origin;
}

/// The goal that this rule enters keeps the origin of the cuts around it.
template <Rule Opaque>
Rule cut_escapes(State& state) {
    const Origin outer = state.goal.origin;
    const Rule rule = step(state);
    if (rule == Opaque) state.goal.origin = at_most_back_to(outer, state);
    return rule;
}

Rule cut_in_then_is_local(State& state) {
    const Rule rule = step(state);
    if (rule != Rule::commit || state.stack.empty() || Stack::marker(state.stack.first()))
        return rule;
    const Goal branch = state.stack.first();
    state.stack = state.stack.rest();
    state.stack.push({branch.closure, state.here()}, state.heap());
    return rule;
}

/// The commit comes after the then-branch too, so that backtracking never re-enters it.
Rule if_loses_answers(State& state) {
    const Rule rule = step(state);
    if (rule != Rule::condition) return rule;
    const Goal marker = state.stack.first();
    const Goal branch = state.stack.rest().first();
    state.stack = state.stack.rest().rest();
    state.stack.push({{known("!")}, marker.origin}, state.heap());
    state.stack.push(branch, state.heap());
    state.stack.push(marker, state.heap());
    return rule;
}

/// The commit leaves the else-branch.
Rule else_after_then(State& state) {
    const std::size_t before = state.failure.size();
    const Rule rule = step(state);
    if (rule != Rule::condition || state.failure.size() == before ||
        Stack::marker(state.stack.first()) != Marker::commit)
        return rule;
    state.stack = state.stack.rest();
    state.stack.push(Marker::commit, state.here(), state.heap());
    return rule;
}

Rule cut_keeps_clauses(State& state) {
    const Rule rule = step(state);
    if (rule == Rule::atom || rule == Rule::redo) state.goal.origin = state.here();
    return rule;
}

Rule cut_too_deep(State& state) {
    if (state.goal.term() == known("!") && state.goal.origin != Origin{}) {
        state.goal.origin =
            at_most_back_to(Origin{static_cast<std::size_t>(state.goal.origin) - 1}, state);
    }
    return step(state);
}

Rule catch_is_once(State& state) {
    const Origin origin = state.stack.empty() ? Origin{} : state.stack.first().origin;
    const Rule rule = step(state);
    if (rule == Rule::catch_exit) state.failure.keep_oldest(static_cast<std::size_t>(origin));
    return rule;
}

Rule findall_reverses(State& state) {
    const Rule rule = step(state);
    if (rule == Rule::collect) {
        std::vector<StoredTerm>& solutions = state.bags.back().solutions;
        std::rotate(solutions.begin(), solutions.end() - 1, solutions.end());
    }
    return rule;
}

}  // namespace
}  // namespace semrun::prolog

namespace semrun {

std::vector<Fault> control_faults() {
    using namespace prolog;
    return {
        faulty("cut-escapes-call", "a cut inside call/1 cuts the clause around it",
               cut_escapes<Rule::call>),
        faulty("cut-escapes-negation", "a cut inside \\+ cuts the clause around it",
               cut_escapes<Rule::negation>),
        faulty("cut-escapes-condition", "a cut in an if-condition cuts the clause around it",
               cut_escapes<Rule::condition>),
        faulty("cut-in-then-is-local", "a cut in a then-branch leaves later clauses alive",
               cut_in_then_is_local),
        faulty("if-loses-answers", "backtracking does not re-enter a then-branch",
               if_loses_answers),
        faulty("else-after-then", "the else-branch is tried although the condition held",
               else_after_then),
        faulty("cut-keeps-clauses", "a cut leaves the later clauses of its predicate",
               cut_keeps_clauses),
        faulty("cut-too-deep", "a cut also drops the alternative before its origin", cut_too_deep),
        faulty("catch-is-once", "catch/3 gives only its goal's first solution", catch_is_once),
        faulty("findall-reverses", "findall/3 lists its solutions last first", findall_reverses),
    };
}

}  // namespace semrun
