#include "checker/refutation/clause_finder.h"

namespace semrun {

inline const Clause* ClauseFinder::next_match(const Table& table, Term goal, ClauseNumber after) {
    for (;;) {
        const Clause* const clause = table.next(goal, after);
        if (clause == nullptr || unifier_.head_unifies(*clause, goal)) return clause;
        after = clause->number;
    }
}

inline ClauseUse ClauseFinder::use(const Table& table, Term goal, const Clause& clause) {
    const Clause* const next = next_match(table, goal, clause.number);
    Unifier::Mark before = unifier_.mark();
    return {&clause, unifier_.unify_head(clause, goal), next, before};
}

const Clause* ClauseFinder::next_match(Term goal, ClauseNumber after) {
    return next_match(index_.table_for(goal), goal, after);
}

ClauseUse ClauseFinder::use(Term goal, const Clause& clause) {
    return use(index_.table_for(goal), goal, clause);
}

// Its local structures are not const, since GCC 12 would then keep them in memory.
ClauseUse ClauseFinder::use_next(const Table& table, Term goal, ClauseNumber after) {
    const Clause* clause = table.next(goal, after);
    while (clause != nullptr) {
        auto [tried, instance, next, before] = use(table, goal, *clause);
        if (instance != nullptr) return {tried, instance, next, before};
        unifier_.undo(before);
        clause = next;
    }
    return {};
}

}  // namespace semrun
