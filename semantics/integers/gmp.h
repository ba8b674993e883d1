#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <span>
#include <string>

// What big_integer.h asks of a library, from GMP.
namespace semrun::gmp_integers {

static_assert(sizeof(mp_limb_t) == sizeof(std::uint64_t));

using Integer = mpz_class;

inline std::size_t word_count(const Integer& x) { return mpz_size(x.get_mpz_t()); }

inline std::uint64_t word(const Integer& x, std::size_t index) {
    return mpz_getlimbn(x.get_mpz_t(), static_cast<mp_size_t>(index));
}

inline Integer from_words(std::span<const std::byte> words) {
    Integer x;
    mpz_import(x.get_mpz_t(), words.size() / 8, -1, 8, 0, 0, words.data());
    return x;
}

inline Integer from_text(const std::string& digits, int radix) { return Integer(digits, radix); }

inline std::string to_text(const Integer& x, int radix = 10) { return x.get_str(radix); }

inline Integer power(const Integer& base, std::uint64_t exponent) {
    Integer x;
    mpz_pow_ui(x.get_mpz_t(), base.get_mpz_t(), exponent);
    return x;
}

inline Integer modular_power(const Integer& base, const Integer& exponent, const Integer& modulus) {
    Integer x;
    mpz_powm(x.get_mpz_t(), base.get_mpz_t(), exponent.get_mpz_t(), modulus.get_mpz_t());
    return x;
}

inline Integer shifted_right(const Integer& x, std::uint64_t bits) { return x >> bits; }

}  // namespace semrun::gmp_integers
