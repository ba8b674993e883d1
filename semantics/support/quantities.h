#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace semrun {

/// A user's count as a size. Where that has 32 bits, a count that it cannot hold stays too large.
constexpr std::size_t as_size(std::uint64_t count) {
    return count < SIZE_MAX ? static_cast<std::size_t>(count) : SIZE_MAX;
}

/// Decimal digits and nothing else.
std::optional<std::uint64_t> parse_count(std::string_view text);
/// A number of bytes, as `256M` or `4G`. Throws InputError, which names `--memory`.
std::size_t parse_memory(std::string_view text);
/// `1 answer`, `2 answers`
std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace semrun
