#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "semantics/terms/term.h"

namespace semrun {

/// Whether something may have changed the database before the run began.
enum class DatabaseState : std::uint8_t {
    as_written,
    changed,  ///< in its dynamic predicates, and in those that are listed as opened
    unknown,  ///< it may also have clauses under any name of the library's
};

enum class Scrutiny : std::uint8_t {
    verdicts,
    rules,  ///< for a caller that only reads the states: answers and ends are left `conditional`
};

/// What a replay of a depth-first search holds on to.
enum class Recall : std::uint8_t {
    derivation,  ///< of the present branch, for proofs and views; no term ever moves
    state,       ///< only what the search can come back to, so that a loop takes no memory
};

struct CheckSettings {
    std::size_t memory = std::size_t{1} << 30U;
    DatabaseState database = DatabaseState::unknown;
    /// Predicates that were not dynamic, and that an earlier run has made so or abolished.
    std::vector<Functor> opened = {};
    /// How much work may go into branches that cuts set aside, beyond one step for each of the run's.
    std::uint64_t curiosity = 50'000;
    Scrutiny scrutiny = Scrutiny::verdicts;
    Recall recall = Recall::derivation;
    /// With Recall::state, how far a heap grows at least before its garbage is collected.
    std::size_t garbage = std::size_t{1} << 20U;
};

}  // namespace semrun
