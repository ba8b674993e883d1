#pragma once

#include <cstdint>

namespace semrun {

/// `relaxed` is the default, which users know as `classic`.
enum class Dialect : std::uint8_t { relaxed, iso, swi };
/// The release of SWI-Prolog that `swi` follows, as its flag `version` has it.
inline constexpr std::int64_t swi_version = 90004;
enum class DoubleQuotes : std::uint8_t { codes, chars, atom, string };
enum class Unknown : std::uint8_t { error, fail, warning };
enum class OccursCheck : std::uint8_t { on, off };

/// The Prolog flags that change what a program means.
struct Flags {
    Dialect dialect = Dialect::relaxed;
    DoubleQuotes double_quotes = DoubleQuotes::codes;
    Unknown unknown = Unknown::error;
    OccursCheck occurs_check = OccursCheck::on;

    /// With another dialect, and the double quotes that go with it.
    Flags in(Dialect other) const {
        return {other, other == Dialect::swi ? DoubleQuotes::string : DoubleQuotes::codes, unknown,
                occurs_check};
    }
};

}  // namespace semrun
