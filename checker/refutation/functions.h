#pragma once

// Built-ins as the checker calls them, with its own unification.

#include <span>

#include "checker/refutation/unifier.h"
#include "semantics/builtins/call.h"

namespace semrun {

using prolog::Standing;

/// The dif/2 goals of a branch that had to wait.
class Differences {
public:
    /// False if the two sides are the same.
    bool add(Term goal, Unifier& unifier);
    /// Whether none has the same term on both sides.
    bool hold() const { return goals_.empty() || !find_violation(); }
    /// Whether the terms unify in a way that these allow. Binds nothing.
    bool allow(Term left, Term right, Unifier& unifier) const;
    /// Those after the first so many whose sides may still become the same.
    std::vector<Term> open(Unifier& unifier, std::size_t after = 0) const;

    std::span<const Term> all() const { return goals_; }
    std::size_t size() const { return goals_.size(); }
    void keep_first(std::size_t count) { goals_.resize(count); }
    void keep(Compactor& compactor) {
        for (Term& goal : goals_) compactor.keep(goal);
    }
    void assign(std::vector<Term> goals) { goals_ = std::move(goals); }

private:
    bool find_violation() const;

    std::vector<Term> goals_;
};

struct WorkedOut {
    bool holds;
    Standing standing;
    /// If there may be another solution: where to go on from, and the bindings to go on with.
    Term progress = {};
    Unifier::Mark before = {};
    std::size_t waste = 0;  ///< what the attempts that failed on the way took, in bytes
};

/// One attempt of a built-in whose meaning is `function`. Throws PrologError.
WorkedOut attempt(Term goal, Term progress, const Program& program, Unifier& unifier,
                  const Differences& differences);
/// Attempts until one succeeds or none is left. Throws OutOfMemory if there seems to be no end.
WorkedOut work_out(Term goal, Term progress, const Program& program, Unifier& unifier,
                   const Differences& differences);

/// Gives a goal the result that a machine reports, which is of the machine's own heap: the goal as it
/// was afterwards, the order that compare/3 found, or none. `assignments` is the branch's list of what
/// b_setval/2 has set. False if it is no result of this goal.
bool take_result(Term goal, Term result, Term assignments, const Program& program,
                 Unifier& unifier);

/// Whether a function that holds may fail for an instance of its goal, as `\==` may.
bool success_may_lapse(const Procedure& function, const Symbols& symbols);
/// Whether a function's result, either way, may be another for an instance of its goal.
bool result_may_lapse(const Procedure& function, const Symbols& symbols);

}  // namespace semrun
