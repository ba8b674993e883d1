#pragma once

#include <rapidcheck.h>

#include "semrun/testing/cases/case.h"

namespace semrun::systems {

/// A program and a query to try a system of rules on.
struct Problem {
    Case source;
    /// If not, its search is finite in any order of goals and clauses, so a system may choose its own.
    bool may_loop = false;
};

/// What goals are made of, beside atoms and ∧ ∨ ⊤ ⊥ ≐.
enum class Goals : std::uint8_t {
    ground,      ///< and so are their subgoals
    open,        ///< with variables
    quantified,  ///< also with `X^G`
};

/// The size bounds the number of predicates and clauses, and the depth of goals and terms. A problem
/// shrinks as any other case does.
rc::Gen<Problem> problems(Goals goals);

}  // namespace semrun::systems
