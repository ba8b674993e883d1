#pragma once

// Built-ins as the checker calls them, with its own unification.

#include "checker/refutation/differences.h"
#include "semantics/builtins/call.h"

namespace semrun {

using prolog::Standing;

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
