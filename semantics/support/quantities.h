#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace semrun {

/// Decimal digits and nothing else.
std::optional<std::uint64_t> parse_count(std::string_view text);
/// A number of bytes, as `256M` or `4G`. Throws InputError, which names `--memory`.
std::size_t parse_memory(std::string_view text);
/// `1 answer`, `2 answers`
std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace semrun
