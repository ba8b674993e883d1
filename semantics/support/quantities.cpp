#include "semantics/support/quantities.h"

#include <fmt/core.h>

#include <cctype>
#include <charconv>

#include "semantics/text/diagnostic.h"

namespace semrun {

std::optional<std::uint64_t> parse_count(std::string_view text) {
    std::uint64_t count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return count;
}

std::size_t parse_memory(std::string_view text) {
    constexpr std::string_view units = "KMGT";
    constexpr std::uint64_t least = std::uint64_t{1} << 20U;
    constexpr std::uint64_t most = std::uint64_t{1} << 46U;
    std::string_view digits = text;
    if (digits.ends_with('B') || digits.ends_with('b')) digits.remove_suffix(1);
    const auto last = static_cast<unsigned char>(digits.empty() ? '0' : digits.back());
    const std::size_t unit = units.find(static_cast<char>(std::toupper(last)));
    const std::size_t shift = unit == std::string_view::npos ? 0 : 10 * (unit + 1);
    if (shift > 0) digits.remove_suffix(1);
    const auto count = parse_count(digits);
    if (!count || *count > most >> shift || *count << shift < least) {
        throw InputError(fmt::format(
            "--memory takes a size from 1M to 64T, such as 256M or 4G, not '{}'", text));
    }
    return as_size(*count << shift);
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace semrun
