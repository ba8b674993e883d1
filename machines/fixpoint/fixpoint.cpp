#include "machines/fixpoint/fixpoint.h"

#include "machines/shared/driver.h"
#include "semantics/terms/inspect.h"

namespace semrun::fixpoint {
namespace {

using Phase = State::Phase;

/// How much searching one step stands for, so that a budget of steps bounds the time.
constexpr std::uint64_t work_a_step = 256;

std::uint64_t work_done(const State& state) {
    return state.join.work() + state.terms.work() + state.atoms.work() + state.answers.work();
}

//  I / J, P
//  ────────  consequence      P :- B is an instance of a clause, B holds in I, and P is new
//   I / J
Rule consequence(State& state) {
    if (!state.observed) return Rule::consequence;
    const Clause& clause = state.join.clause();
    state.details.clause = clause.number;
    state.details.term = state.heap().compound(
        known("-"), {indicator(clause.head().functor(), state.heap()), state.join.premises()});
    return Rule::consequence;
}

//  I, J / ε
//  ────────  stage      no consequence is left, so I, J is T_P(I);  no rule for I / ε
//   I / J
Rule stage(State& state) {
    if (state.staged == state.atoms.size()) return Rule::exhausted;
    state.staged = state.atoms.size();
    return Rule::stage;
}

//  I / J
//  ─────  collect      a new instance of the query holds in I
//  I / J
Rule collect(State& state) {
    if (state.observed) state.details.term = state.join.premises();
    state.answer = state.answers[state.answers.size()];
    state.phase = Phase::answering;
    return Rule::collect;
}

Rule answer(State& state) {
    state.phase = is_variant(state.answer, state.query.head()) ? Phase::finished : Phase::deriving;
    return Rule::answer;
}

/// Goes on to the next occurrence of the given atom, or to the next atom. False at the end of I.
bool next_join(State& state) {
    while (state.joined == state.occurrences.size()) {
        if (state.given == state.staged) return false;
        state.occurrences.clear();
        state.joined = 0;
        state.bodies.find(state.atoms[++state.given], state.occurrences);
    }
    state.join.start(state.occurrences[state.joined++], state.given);
    return true;
}

Rule search(State& state) {
    state.work_paid = std::min(state.work_paid, work_done(state)) + work_a_step;
    while (work_done(state) < state.work_paid) {
        switch (state.join.advance()) {
            case Join::Progress::searching: break;
            case Join::Progress::done:
                if (!next_join(state)) return stage(state);
                break;
            case Join::Progress::found:
                if (&state.join.clause() != &state.query) {
                    if (state.atoms.add(state.join.head())) return consequence(state);
                } else if (state.answers.add(state.join.head())) {
                    return collect(state);
                }
        }
    }
    return Rule::lookup;
}

}  // namespace

Rule step(State& state) {
    switch (state.phase) {
        case Phase::deriving: return search(state);
        case Phase::answering: return answer(state);
        case Phase::finished: break;
    }
    return Rule::exhausted;
}

State::State(World& in, const Clause& goal, const RunSettings& settings)
    : Run(in, goal, settings),
      query(goal),
      observed(settings.observer != nullptr),
      terms(settings.budget.memory) {
    judged = true;
    answer = differences = assignments = {};  // each join has the heap to itself
    bodies.include(query);
    occurrences = bodies.all();
}

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings) {
    return drive<State>(world, query, settings, [](State& state) { return step(state); });
}

}  // namespace semrun::fixpoint
