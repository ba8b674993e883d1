#pragma once

#include <memory>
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
    /// What stands at the top of a term. Two terms with different ones, neither `any`, do not unify.
    enum class Root : std::uint64_t { any };
    struct Demand {
        std::size_t argument;
        Root root;
    };
    /// A clause, with what its head asks of a goal's roots.
    struct Head {
        const Clause* clause;
        std::vector<Demand> demands;
    };
    struct Table {
        std::vector<Head> heads;
        /// By the first argument, so that checking a look-up among many facts is not a scan.
        std::unordered_map<Root, std::vector<const Clause*>> index;
    };

    static Root root_of(Term term);
    const Table& add_table(const Procedure& procedure);
    const Table& table_for(Term goal);
    static const Clause* next_candidate(const Table& table, Term goal, ClauseNumber after);
    static const Clause* next_indexed(const Table& table, Term goal, ClauseNumber after);
    const Clause* next_match(const Table& table, Term goal, ClauseNumber after);
    ClauseUse use(const Table& table, Term goal, const Clause& clause);

    const Program& program_;
    Unifier& unifier_;
    std::vector<std::unique_ptr<Table>> tables_;  ///< by procedure, once it is called
    Table none_;
};

}  // namespace semrun
