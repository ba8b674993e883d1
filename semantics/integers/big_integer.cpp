#include "semantics/integers/big_integer.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace semrun::big {

std::strong_ordering compare(const Integer& x, const Integer& y) {
    if (x < y) return std::strong_ordering::less;
    return x == y ? std::strong_ordering::equal : std::strong_ordering::greater;
}

std::partial_ordering compare(const Integer& x, double y) {
    if (!std::isfinite(y)) return 0.0 <=> y;
    const double whole = std::trunc(y);
    const std::partial_ordering order = compare(x, Integer(whole));
    return std::is_eq(order) ? whole <=> y : order;
}

std::uint64_t bit_length(const Integer& x) {
    const std::size_t words = word_count(x);
    if (words == 0) return 0;
    return std::uint64_t{64} * words - static_cast<unsigned>(std::countl_zero(word(x, words - 1)));
}

std::uint64_t set_bits(const Integer& x) {
    std::uint64_t count = 0;
    for (std::size_t i = 0; i < word_count(x); ++i)
        count += static_cast<unsigned>(std::popcount(word(x, i)));
    return count;
}

bool bit_at(const Integer& x, std::uint64_t index) {
    return index / 64 < word_count(x) &&
           (word(x, static_cast<std::size_t>(index / 64)) >> index % 64 & 1U) != 0;
}

std::uint64_t lowest_bit(const Integer& x) {
    std::size_t i = 0;
    while (word(x, i) == 0) ++i;
    return std::uint64_t{64} * i + static_cast<unsigned>(std::countr_zero(word(x, i)));
}

double nearest_double(const Integer& x, const Integer& y) {
    constexpr std::int64_t precision = 53, lowest = -1074, beyond_all = 2000;
    if (x == 0) return 0;
    // The quotient is taken in units of 2^scale, with two or three bits more than can be kept.
    const auto size = static_cast<std::int64_t>(bit_length(x) - bit_length(y));
    const std::int64_t scale = std::max(size - precision, lowest) - 2;
    const auto up = [](const Integer& z, std::int64_t bits) -> Integer {
        return abs(z) << static_cast<std::uint64_t>(std::max<std::int64_t>(bits, 0));
    };
    const Integer top = up(x, -scale), bottom = up(y, scale);
    const Integer quotient = top / bottom;
    const std::uint64_t units = word(quotient, 0) | (quotient * bottom == top ? 0U : 1U);
    const int spare = units >> (precision + 2) != 0 ? 3 : 2;
    const std::uint64_t half = std::uint64_t{1} << (spare - 1);
    const std::uint64_t kept = (units + half - 1 + (units >> spare & 1U)) >> spare;
    const double magnitude = std::ldexp(static_cast<double>(kept),
                                        static_cast<int>(std::min(scale + spare, beyond_all)));
    return (x < 0) == (y < 0) ? magnitude : -magnitude;
}

}  // namespace semrun::big
