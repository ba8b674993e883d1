#pragma once

#include <functional>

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

/// Gives a number from 0 up to, but not including, `count`.
using Draw = std::function<int(int count)>;
inline constexpr int full_size = 100;

/// The size bounds the number of predicates and clauses, and the depth of goals and terms.
Problem make_problem(Goals goals, int size, const Draw& draw);
/// A problem shrinks as any other case does.
std::vector<Problem> smaller(const Problem& problem);

}  // namespace semrun::systems
