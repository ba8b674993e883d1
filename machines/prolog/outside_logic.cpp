// The rules whose results the checker has to take on trust.
#include <utility>

#include "machines/prolog/builtins/call.h"
#include "machines/prolog/builtins/table.h"
#include "machines/prolog/rules.h"

namespace semrun::prolog {
namespace {

void sweep_database(State& state) {
    std::vector<Cursor> in_use;
    for (std::size_t i = 0; i < state.failure.size(); ++i) {
        if (state.failure[i].clauses) in_use.push_back(state.failure[i].clauses);
    }
    state.world.database.sweep(in_use);
}

/// Calls the function until it succeeds or has nothing more to try.
bool solve(State& state, BuiltinFunction function, Term goal) {
    const std::size_t before = state.failure.size();
    for (auto progress = std::exchange(state.resumed, std::nullopt);;) {
        Call call(state, goal, progress);
        const bool succeeded = function(call);
        state.details.more = state.failure.size() > before;
        if (succeeded || !state.details.more) return succeeded;
        const Alternative retry = state.failure.resume();
        progress = {retry.progress, retry.clauses};
    }
}

}  // namespace

//  P succeeds    ⊤ / S / F                P fails    ⊥ / S / F
//  ───────────────────────  built-in      ────────────────────  built-in⊥
//         P / S / F                            P / S / F
Rule builtin(State& state, const Procedure& procedure) {
    const Term goal = state.goal.closure.build(state.heap());
    const bool first_was_unbound = goal.is_compound() && goal.arg(0).is_variable();
    const bool succeeded = solve(state, builtin_function(procedure.id), goal);
    state.bindings.occurs_check = state.world.syntax().flags.occurs_check;
    if (state.world.database.wants_sweep(state.failure.size())) sweep_database(state);
    if (!succeeded) return go(state, Rule::builtin_fails, bottom);
    if (procedure.meaning == Meaning::builtin) state.details.term = goal;
    // Of the inspections, the checker cannot foresee the order in compare/3 or the index in arg/3.
    if (procedure.meaning == Meaning::inspection && first_was_unbound && goal.arg(0).is_atomic()) {
        state.details.term = goal.arg(0);
    }
    return go(state, Rule::builtin, top);
}

//  B / S / F
//  ─────────  lookup      where the changed database has P :- B
//  P / S / F
Rule lookup(State& state, const Procedure& procedure) {
    const Term goal = state.goal.closure.build(state.heap());
    const Database& database = state.world.database;
    const auto progress = std::exchange(state.resumed, std::nullopt);
    if (!progress && !database.exists(procedure)) state.unknown_procedure(procedure.functor);
    Cursor clauses = progress ? progress->clauses : database.clauses(procedure, key_of_goal(goal));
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

}  // namespace semrun::prolog
