#pragma once

#include <cstdint>
#include <exception>

#include "semantics/syntax/syntax.h"
#include "semantics/terms/arena.h"

namespace semrun {

/// What `random/1`, `cputime` and their kin draw on.
struct Chance {
    std::uint64_t random_state = 0;
    /// Set by an evaluation that drew on it: its value is no arithmetic fact.
    bool used = false;

    std::uint64_t next_random();
};

/// Thrown where such a function is met and no Chance was given.
struct NeedsChance : std::exception {};

/// The value of an expression, as a number in `arena`. Throws PrologError, and OutOfMemory for a
/// number that would not fit the arena's budget.
Term evaluate(Term expression, const Syntax& syntax, Arena& arena, Chance* chance = nullptr);

/// Whether `left RELATION right` holds of two numbers; the relation is `<` or one of its five kin.
bool compare_numbers(Atom relation, Term left, Term right);

}  // namespace semrun
