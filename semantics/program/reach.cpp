#include "semantics/program/reach.h"

#include <unordered_set>

#include "semantics/program/qualified.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/grammar.h"

namespace semrun {

namespace {

/// A variable, if the grammar body cannot be translated before it is run.
Term translated(Term phrase, const Program& program, Arena& arena) {
    const Term copy = copy_term(phrase.arg(0), arena);
    try {
        if (phrase.name() == known(":"))
            return as_body(qualified_call(copy_term(phrase, arena), program, arena), arena);
        if (copy.is_variable()) return copy;
        const std::span<Term> lists = arena.variables(2);
        return as_body(translate_grammar_body(copy, lists[0], lists[1], program.symbols,
                                              program.flags.dialect, arena),
                       arena);
    } catch (const PrologError&) {
        return arena.variable();
    }
}

}  // namespace

std::vector<ReachedGoal> reachable_goals(const Program& program, const Clause& query,
                                         Arena* translations) {
    std::vector<ReachedGoal> goals;
    std::unordered_set<ProcedureId> entered;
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
        if (from.procedure->meaning == Meaning::grammar && translations != nullptr)
            reach(translated(from.goal, program, *translations), from.clause, nullptr);
        if (!entered.insert(from.procedure->id).second) continue;
        for (const Clause* clause : from.procedure->clauses) {
            if (clause->is_fact()) continue;
            reach(clause->body(), clause, from.procedure->owner == Owner::user ? nullptr : &from);
        }
    }
    return goals;
}

}  // namespace semrun
