#pragma once

#include <unordered_map>

#include "checker/refutation/unifier.h"
#include "semantics/program/program.h"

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
    ClauseFinder(const Program& program, Unifier& unifier) : program_(program), unifier_(unifier) {}

    /// The first clause after `after` whose head unifies with the goal, or null. Binds nothing.
    const Clause* next_match(Term goal, ClauseNumber after = ClauseNumber::none);
    /// Unifies the goal with that clause.
    ClauseUse use_next(Term goal, ClauseNumber after = ClauseNumber::none);
    /// Unifies the goal with a clause that is known to match.
    ClauseUse use(Term goal, const Clause& clause);

private:
    using Clauses = std::vector<const Clause*>;
    /// By the first argument of the head, so that checking a look-up among many facts is not a scan.
    using Index = std::unordered_map<std::uint64_t, Clauses>;

    const Clause* next_candidate(Term goal, ClauseNumber after);
    const Index& index_of(const Procedure& procedure);

    const Program& program_;
    Unifier& unifier_;
    std::unordered_map<ProcedureId, Index> indexes_;
};

}  // namespace semrun
