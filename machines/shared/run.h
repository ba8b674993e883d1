#pragma once

#include "machines/shared/collector.h"
#include "machines/shared/difference_watch.h"
#include "machines/shared/machine.h"
#include "machines/shared/resolution.h"

namespace semrun {

/// Where a goal that is tried again had got to.
struct Progress {
    Term term = {};
    Cursor clauses = {};

    explicit operator bool() const { return term || clauses; }
};

/// What the state of every machine has.
struct Run {
    Run(World& in, const Clause& query, const RunSettings& settings);
    Run(const Run&) = delete;
    Run& operator=(const Run&) = delete;
    virtual ~Run() = default;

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

    /// What a built-in has to leave room for.
    virtual std::size_t bytes_beside_heap() const { return 0; }
    /// How many F has up to the newest that leads anywhere, on the machine that has call_cleanup/2.
    virtual std::size_t alternatives() { return 0; }

    // dif/2
    void open_difference(Term goal);
    /// Whether no open dif/2 has the same term on both sides. If one has, the rule dif⊥ applies.
    bool differences_hold() { return !has_side_conditions || !watch_.any_violated(differences); }
    /// Whether the terms unify in a way that the open dif/2 goals allow. Binds nothing.
    bool unifiable(Term left, Term right);
    /// `answer`, with the dif/2 goals that are still open.
    Term constrained_answer();
    std::size_t bytes_of_watches() const { return watch_.bytes(); }

    // call_cleanup/2
    /// Has the goal run once the newest alternative is gone.
    void add_guard(Term cleanup);
    /// Takes the newest guard back, if no alternative is newer than it.
    bool release_guard();

    World& world;
    const Program& program;
    Database& database;
    Bindings bindings;
    Selection selection;
    Term answer;  ///< the query's head, with its variables
    // Open terms, which backtracking makes smaller again.
    Term differences;  ///< a list of the dif/2 goals that had to wait
    Term assignments;  ///< what b_setval/2 has set
    bool judged;       ///< whether built-ins are to work out what their results are worth
    /// A goal to be run when F has fewer alternatives than this.
    struct Guard {
        std::size_t alternatives;
        StoredTerm cleanup;
    };
    std::vector<Guard> guards;
    bool has_side_conditions = false;  ///< some branch has had a guard, or an open dif/2
    std::uint64_t steps = 0;
    /// What a rule has to tell an observer, beside its name.
    Step details;

private:
    DifferenceWatch watch_{bindings};
};

/// A run ends with this ball, or this status.
struct Uncaught {
    StoredTerm ball;
    std::shared_ptr<const Scene> scene = {};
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
