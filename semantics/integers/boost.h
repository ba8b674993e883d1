#pragma once

// WebAssembly has no product of 128 bits, so limbs of 32 are the faster there. The tests use the same.
#include <boost/config.hpp>
#undef BOOST_HAS_INT128
#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>

// What big_integer.h asks of a library, from Boost.Multiprecision.
namespace semrun::boost_integers {

static_assert(sizeof(boost::multiprecision::limb_type) == 4 &&
              std::endian::native == std::endian::little);

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

inline std::size_t word_count(const Integer& x) {
    return x.is_zero() ? 0 : (x.backend().size() + 1) / 2;
}

inline std::uint64_t word(const Integer& x, std::size_t index) {
    const auto limb = [&](std::size_t at) -> std::uint64_t {
        return at < x.backend().size() ? x.backend().limbs()[at] : 0;
    };
    return limb(2 * index + 1) << 32U | limb(2 * index);
}

inline Integer from_words(std::span<const std::byte> words) {
    Integer x;
    if (words.empty()) return x;
    const auto limbs = static_cast<unsigned>(words.size() / 4);
    x.backend().resize(limbs, limbs);
    std::memcpy(x.backend().limbs(), words.data(), words.size());
    x.backend().normalize();
    return x;
}

// Boost itself knows only three radixes, and takes a leading zero for one of them.
inline constexpr std::string_view digit_signs = "0123456789abcdefghijklmnopqrstuvwxyz";
/// So many fit a limb in any radix.
inline constexpr std::size_t digits_at_once = 6;

inline Integer from_text(const std::string& digits, int radix) {
    const bool negative = digits.starts_with('-');
    Integer x;
    for (std::size_t at = negative ? 1 : 0; at < digits.size(); at += digits_at_once) {
        const std::string part = digits.substr(at, digits_at_once);
        x *= pow(Integer(radix), static_cast<unsigned>(part.size()));
        x += std::stoul(part, nullptr, radix);
    }
    return negative ? -x : x;
}

inline std::string to_text(const Integer& x, int radix = 10) {
    if (radix == 10 || x.is_zero()) return x.str();
    const auto base = static_cast<std::uint64_t>(radix);
    const Integer unit = pow(Integer(radix), digits_at_once);
    std::string text;
    for (Integer rest = abs(x); !rest.is_zero(); rest /= unit) {
        std::uint64_t part = word(rest % unit, 0);
        for (std::size_t i = 0; i < digits_at_once; ++i, part /= base)
            text += digit_signs[static_cast<std::size_t>(part % base)];
    }
    text.erase(text.find_last_not_of('0') + 1);
    if (x < 0) text += '-';
    std::ranges::reverse(text);
    return text;
}

inline Integer power(const Integer& base, std::uint64_t exponent) {
    if (exponent > UINT32_MAX) throw std::bad_alloc();
    return pow(base, static_cast<unsigned>(exponent));
}

inline Integer modular_power(const Integer& base, const Integer& exponent, const Integer& modulus) {
    return powm(base, exponent, modulus) % modulus;
}

inline Integer shifted_right(const Integer& x, std::uint64_t bits) {
    bits = std::min<std::uint64_t>(bits, std::uint64_t{64} * word_count(x));
    return x < 0 ? -((-x - 1) >> bits) - 1 : x >> bits;
}

}  // namespace semrun::boost_integers
