#pragma once

#include "machines/prolog/prolog.h"
#include "semantics/terms/errors.h"

// The rules that prolog.cpp chooses among but does not define.
namespace semrun::prolog {

inline Rule go(State& state, Rule rule, Goal goal) {
    state.goal = goal;
    return rule;
}

// control.cpp
Rule cut(State& state);
Rule call(State& state);
Rule phrase(State& state);
Rule existential(State& state);
Rule once(State& state);
Rule condition(State& state, const Goal& if_then, const std::optional<Goal>& otherwise);
Rule commit(State& state, Origin origin);
Rule soft_commit(State& state, Origin origin);
Rule negation(State& state);
Rule negation_fails(State& state, Origin origin);
Rule apart(State& state);
Rule findall(State& state, const Procedure& procedure);
Rule collect(State& state, Term pattern);
Rule collected(State& state);

// exceptions.cpp
Rule catching(State& state);
Rule catch_exit(State& state, Origin origin);
Rule throwing(State& state);
/// A raises an error.
Rule throwing(State& state, const PrologError& error);

// scene.cpp
std::shared_ptr<const Scene> scene_of(const State& state);

// outside_logic.cpp
Rule builtin(State& state);
Rule cleanup(State& state);
Rule lookup(State& state, const Procedure& procedure);

}  // namespace semrun::prolog
