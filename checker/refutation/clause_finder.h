#pragma once

#include <utility>

#include "checker/refutation/clause_index.h"
#include "checker/refutation/unifier.h"

namespace semrun {

/// A use of a clause for a goal.
struct ClauseUse {
    const Clause* clause = nullptr;  ///< null if no head unifies
    const Term* instance = nullptr;
    const Clause* next = nullptr;  ///< the following clause whose head unifies, if there is one
    Unifier::Mark before = {};
};

/// Says which clauses of the program's text can resolve with a goal, whatever a machine's index says.
class ClauseFinder {
public:
    ClauseFinder(ClauseIndex index, Unifier& unifier)
        : index_(std::move(index)), unifier_(unifier) {}

    /// The first clause after `after` whose head unifies with the goal, or null. Binds nothing.
    const Clause* next_match(Term goal, ClauseNumber after = ClauseNumber::none);
    /// Unifies the goal with that clause.
    ClauseUse use_next(Term goal, ClauseNumber after = ClauseNumber::none) {
        return use_next(index_.table_for(goal), goal, after);
    }
    /// The same with the first, for a caller that has found the goal's procedure.
    ClauseUse use_first(const Procedure* procedure, Term goal) {
        return use_next(index_.table_of(procedure), goal, ClauseNumber::none);
    }
    /// Unifies the goal with a clause that is known to match.
    ClauseUse use(Term goal, const Clause& clause);

private:
    using Table = ClauseIndex::Table;

    const Clause* next_match(const Table& table, Term goal, ClauseNumber after);
    ClauseUse use_next(const Table& table, Term goal, ClauseNumber after);
    ClauseUse use(const Table& table, Term goal, const Clause& clause);

    ClauseIndex index_;
    Unifier& unifier_;
};

}  // namespace semrun
