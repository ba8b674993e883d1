#pragma once

#include <vector>

#include "semantics/program/program.h"

namespace semrun {

/// A goal that a query can come to, as far as the text shows.
struct ReachedGoal {
    Term goal;                   ///< with slots; a slot itself where a variable is called
    const Procedure* procedure;  ///< null if there is none
    const Clause* clause;        ///< where it stands
    /// The user's own clause or query, and the goal in it, through which it is reached. They differ
    /// from the above where the goal stands in the library.
    const Clause* user_clause;
    Term user_goal;
};

/// Each goal of the query and of the clauses that it can reach, nearest first. It looks inside
/// connectives and control built-ins, such as `\+` and findall/3. With an arena for their
/// translations, it looks inside the grammar bodies of phrase/2,3 too.
std::vector<ReachedGoal> reachable_goals(const Program& program, const Clause& query,
                                         Arena* translations = nullptr);

}  // namespace semrun
