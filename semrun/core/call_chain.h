#pragma once

#include "machines/shared/scene.h"
#include "semantics/program/program.h"

namespace semrun {

/// A use of one of the user's clauses, or the query, at the goal that it has come to.
struct Activation {
    const Clause* clause;
    Term values;
    Term goal;                ///< in the clause
    std::size_t omitted = 0;  ///< about how many are left out just inside it

    Term instance(Term part, Arena& arena) const {
        return substitute(part, values.args().data(), arena);
    }
};

/// A scene in the terms of the program's text. Its terms are its own, and may be bound.
class CallChain {
public:
    CallChain(const Scene& scene, const Program& program, const Clause& query);

    Arena arena;
    Term thrown;  ///< the goal itself, which may be one of the library's
    /// The innermost first, and the query last.
    std::vector<Activation> activations;
    /// Otherwise, a clause that had come to its last goal is missing.
    bool is_whole = false;
};

}  // namespace semrun
