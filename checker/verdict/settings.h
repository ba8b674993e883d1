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

struct CheckSettings {
    std::size_t memory = std::size_t{1} << 30U;
    DatabaseState database = DatabaseState::unknown;
    /// Predicates that were not dynamic, and that an earlier run has made so or abolished.
    std::vector<Functor> opened = {};
    /// How much work may go into branches that cuts set aside, beyond one step for each of the run's.
    std::uint64_t curiosity = 50'000;
    Scrutiny scrutiny = Scrutiny::verdicts;
};

}  // namespace semrun
