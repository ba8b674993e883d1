#pragma once

// What a machine's rule for built-ins asks of them.

#include "machines/shared/run.h"
#include "semantics/builtins/call.h"

namespace semrun {

struct Solved {
    /// The goal that is left: `true`, or what phrase/2,3 or a conditional stands for. None if the
    /// built-in fails.
    Term next = {};
    /// If it may have another solution, the machine saves this with the bindings `before`.
    Progress rest = {};
    Mark before = {};
    prolog::Standing standing = prolog::Standing::fact;
};

/// Finds the next solution of a plain goal, and leaves in `run.details` what the checker cannot work
/// out. The goal may also be a conditional of the library's: see `has_only_tests`.
Solved solve_builtin(Run& run, Term goal, Progress resumed = {});

/// Whether a condition is a conjunction of equations, comparisons and functions.
bool has_only_tests(Term condition, const Program& program);

/// Whether the goal that is left is a part of the derivation, and not just ⊤.
inline bool has_premise(Meaning meaning) {
    return meaning == Meaning::grammar || meaning == Meaning::disjunction;
}

/// Whether there is a function for a built-in.
bool is_implemented(const Procedure& procedure);

}  // namespace semrun
