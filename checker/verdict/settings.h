#pragma once

#include <cstddef>
#include <cstdint>

namespace semrun {

/// Whether something may have changed the database before the run began.
enum class DatabaseState : std::uint8_t { as_written, unknown };

struct CheckSettings {
    std::size_t memory = std::size_t{1} << 30U;
    DatabaseState database = DatabaseState::unknown;
};

}  // namespace semrun
