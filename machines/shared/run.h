#pragma once

#include "machines/shared/collector.h"
#include "machines/shared/machine.h"
#include "machines/shared/resolution.h"

namespace semrun {

/// What the state of every machine has.
struct Run {
    Run(World& in, const Clause& query, const RunSettings& settings);
    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;

    Arena& heap() { return bindings.heap; }

    const Procedure* procedure_of(Term goal) const {
        return database.target(goal.functor()).procedure;
    }
    Meaning meaning_of(Term goal) const { return database.target(goal.functor()).meaning; }
    /// The clauses that may resolve with a plain goal.
    Cursor clauses_for(Term goal);
    /// Does what the `unknown` flag says: throws, warns or nothing.
    void unknown_procedure(Functor functor);

    /// The two sides of a plain conjunction, in the order in which they are to be solved.
    std::pair<Term, Term> in_order(Term conjunction) const {
        const std::size_t first = selection == Selection::left ? 0 : 1;
        return {conjunction.arg(first), conjunction.arg(1 - first)};
    }

    /// The query's goal, with the variables of `answer`.
    Closure query_goal(const Clause& query) const {
        return {query.body(), answer.is_compound() ? answer : Term()};
    }

    World& world;
    const Program& program;
    Database& database;
    Bindings bindings;
    Selection selection;
    Term answer;  ///< the query's head, with its variables
    std::uint64_t steps = 0;
    /// What a rule has to tell an observer, beside its name.
    Step details;
};

/// A run ends with this ball, or this status.
struct Uncaught {
    StoredTerm ball;
};
struct Halt {
    int status;
};

/// A stack as a list on the heap, so that an alternative can share it.
inline constexpr Term empty_stack = known("[]");

inline Term push(Term item, Term stack, Arena& heap) {
    Term* const cells = heap.allocate(3);
    cells[0] = Term::header(known(".", 2));
    cells[1] = item;
    cells[2] = stack;
    return Term::compound(cells);
}

inline Term pop(Term& stack) {
    const Term item = stack.arg(0);
    stack = stack.arg(1);
    return item;
}

}  // namespace semrun
