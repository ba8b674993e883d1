#pragma once

#include <compare>

// Integers of any size. GMP has them, but not for WebAssembly, where Boost does. Either gives:
//
//   Integer             with abs, gcd, lcm and the operators of C++, but for >>, ~, ++ and --,
//                       which Boost 1.74 gets wrong below zero; it can be made of a whole double
//   word_count, word    the magnitude in words of 64 bits, lowest first and with zeros beyond
//   from_words          the reverse of that
//   from_text, to_text  in a radix up to 36, with a minus sign; it writes small letters
//   power               of a base that is not −1, 0 or 1
//   modular_power       of numbers that are not negative
//   shifted_right       rounded down
#ifdef __wasm__
#include "semantics/integers/boost.h"
namespace semrun::big {
using namespace boost_integers;
}
#else
#include "semantics/integers/gmp.h"
namespace semrun::big {
using namespace gmp_integers;
}
#endif

namespace semrun::big {

std::strong_ordering compare(const Integer& x, const Integer& y);
/// Exactly.
std::partial_ordering compare(const Integer& x, double y);

// Of the magnitude.
std::uint64_t bit_length(const Integer& x);
std::uint64_t set_bits(const Integer& x);
bool bit_at(const Integer& x, std::uint64_t index);
/// Of one that is not zero.
std::uint64_t lowest_bit(const Integer& x);

/// The double that is nearest to x / y, where y is not zero. A tie goes to the even one.
double nearest_double(const Integer& x, const Integer& y = 1);

}  // namespace semrun::big
