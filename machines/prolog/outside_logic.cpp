// The rules for built-ins, and for predicates whose clauses have changed.
#include <utility>

#include "machines/builtins/solve.h"
#include "machines/prolog/rules.h"
#include "semantics/terms/body.h"

namespace semrun::prolog {
namespace {

void sweep_database(State& state) {
    std::vector<Cursor> in_use;
    for (std::size_t i = 0; i < state.failure.size(); ++i) {
        if (state.failure[i].clauses) in_use.push_back(state.failure[i].clauses);
    }
    state.world.database.sweep(in_use);
}

}  // namespace

//  P succeeds    ⊤ / S / F                P fails    ⊥ / S / F
//  ───────────────────────  built-in      ────────────────────  built-in⊥
//         P / S / F                            P / S / F
Rule builtin(State& state) {
    const Term goal = state.goal.closure.build(state.heap());
    const Solved solved = solve_builtin(state, goal, std::exchange(state.resumed, {}));
    if (solved.rest) {
        state.failure.save({Alternative::Kind::retry,
                            state.this_step(),
                            {{goal}},
                            state.stack,
                            solved.rest.clauses,
                            solved.rest.term},
                           solved.before);
    }
    state.bindings.occurs_check = state.world.syntax().flags.occurs_check;
    if (state.world.database.wants_sweep(state.failure.size())) sweep_database(state);
    return solved.next ? go(state, Rule::builtin, top) : go(state, Rule::builtin_fails, bottom);
}

//  B / S / F
//  ─────────  lookup      where the changed database has P :- B
//  P / S / F
Rule lookup(State& state, const Procedure& procedure) {
    const Term goal = state.goal.closure.build(state.heap());
    Database& database = state.world.database;
    const Progress progress = std::exchange(state.resumed, {});
    if (!progress && !database.exists(procedure)) state.unknown_procedure(procedure.functor);
    Cursor clauses = progress ? progress.clauses : database.clauses(procedure, key_of_goal(goal));
    const auto [clause, body, before] = resolve_first(state.bindings, arguments(goal), clauses);
    if (clause == nullptr) return go(state, Rule::lookup_fails, bottom);
    const Origin origin = state.here();
    if (clauses) {
        state.failure.save(
            {Alternative::Kind::retry, state.this_step(), {{goal}}, state.stack, clauses}, before);
    }
    state.details.more = static_cast<bool>(clauses);
    state.details.term = clause->stored().term();
    return go(state, Rule::lookup, {body, origin});
}

//  once(C) ∧ ⊥ / S / (A ∧ S) ∨ F
//  ─────────────────────────────  cleanup      where F has lost the last alternative of a
//            A / S / F                         call_cleanup(G, C)
Rule cleanup(State& state) {
    const Term goal = state.guards.back().cleanup.instantiate(state.heap());
    state.guards.pop_back();
    // Any other that is due waits for the alternative that is saved here.
    for (Run::Guard& outer : state.guards) {
        if (outer.alternatives > state.failure.size())
            outer.alternatives = state.failure.size() + 1;
    }
    state.save(Alternative::Kind::goal, state.goal);
    state.details.term = goal;
    return go(state, Rule::cleanup, {{once_then_fail(goal, state.heap())}});
}

}  // namespace semrun::prolog
