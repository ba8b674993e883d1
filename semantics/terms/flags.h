#pragma once

#include <cstdint>

namespace semrun {

enum class Dialect : std::uint8_t { relaxed, iso };
enum class DoubleQuotes : std::uint8_t { codes, chars, atom };
enum class Unknown : std::uint8_t { error, fail, warning };
enum class OccursCheck : std::uint8_t { on, off };

/// The Prolog flags that change what a program means.
struct Flags {
    Dialect dialect = Dialect::relaxed;
    DoubleQuotes double_quotes = DoubleQuotes::codes;
    Unknown unknown = Unknown::error;
    OccursCheck occurs_check = OccursCheck::on;
};

}  // namespace semrun
