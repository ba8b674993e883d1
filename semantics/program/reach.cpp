#include "semantics/program/reach.h"

namespace semrun {

std::vector<ReachedGoal> reachable_goals(const Program& program, const Clause& query) {
    std::vector<ReachedGoal> goals;
    std::vector<bool> entered(program.procedure_count());
    const auto reach = [&](Term goal, const Clause* clause, const ReachedGoal* library_entry) {
        const Procedure* const procedure =
            goal.is_callable() ? program.find(goal.functor()) : nullptr;
        goals.push_back({goal, procedure, clause,
                         library_entry ? library_entry->user_clause : clause,
                         library_entry ? library_entry->user_goal : goal});
    };
    reach(query.body(), &query, nullptr);
    for (std::size_t next = 0; next < goals.size(); ++next) {
        const ReachedGoal from = goals[next];
        if (from.procedure == nullptr) continue;
        for (const std::size_t index : goal_arguments(*from.procedure)) {
            reach(from.goal.arg(index), from.clause,
                  from.clause == from.user_clause ? nullptr : &from);
        }
        const auto id = static_cast<std::size_t>(from.procedure->id);
        if (entered[id]) continue;
        entered[id] = true;
        for (const Clause* clause : from.procedure->clauses) {
            if (clause->is_fact()) continue;
            reach(clause->body(), clause, from.procedure->owner == Owner::user ? nullptr : &from);
        }
    }
    return goals;
}

}  // namespace semrun
