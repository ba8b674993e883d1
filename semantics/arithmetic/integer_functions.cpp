// The functions that take only integers.
#include <functional>
#include <limits>
#include <numeric>

#include "semantics/arithmetic/evaluable.h"

namespace semrun::arithmetic {
namespace {

/// `operation` serves machine integers and big ones alike.
template <class Operation>
Term of_integers(const Operands& o, Operation operation) {
    if (o.small()) return o.arena.integer(operation(o.x.small_value(), o.y.small_value()));
    o.require_integers();
    o.reserve_bits(std::max(bits_of(o.x), bits_of(o.y)));
    return o.integer(operation(integer_value(o.x), integer_value(o.y)));
}

template <class Operation>
Term division(const Operands& o, Operation operation) {
    if (o.y == Term::small(0) && !o.x.is_float()) throw evaluation_error("zero_divisor");
    return of_integers(o, operation);
}

/// The remainder that has the sign of the divisor.
constexpr auto modulo = []<class Integer>(const Integer& x, const Integer& y) -> Integer {
    const Integer rest = x % y;
    return rest != 0 && (rest < 0) != (y < 0) ? Integer(rest + y) : rest;
};

constexpr auto floored_quotient = []<class Integer>(const Integer& x, const Integer& y) -> Integer {
    return (x - modulo(x, y)) / y;
};

constexpr auto common_divisor = []<class Integer>(const Integer& x, const Integer& y) -> Integer {
    if constexpr (std::is_integral_v<Integer>) {
        return std::gcd(x, y);
    } else {
        return gcd(x, y);
    }
};

Term common_multiple(const Operands& o) {
    o.require_integers();
    o.reserve_bits(bits_of(o.x) + bits_of(o.y));
    return o.integer(lcm(integer_value(o.x), integer_value(o.y)));
}

/// To the left if `direction` and the count have one sign.
Term shift(const Operands& o, int direction) {
    o.require_integers();
    if (sign_of(o.x) == 0) return o.x;
    const std::int64_t count = o.y.is_small() ? std::abs(o.y.small_value()) : Term::max_small;
    const auto bits = static_cast<std::uint64_t>(count);
    if (sign_of(o.y) != direction) {
        if (o.x.is_small())
            return Term::small(o.x.small_value() >> std::min<std::uint64_t>(bits, 63));
        return o.integer(big::shifted_right(integer_value(o.x), bits));
    }
    constexpr std::int64_t half_word = 31;
    if (o.x.is_small() && count <= half_word && std::abs(o.x.small_value()) >> half_word == 0) {
        return o.arena.integer(o.x.small_value() << count);
    }
    o.reserve_bits(bits_of(o.x) + static_cast<double>(count));
    return o.integer(integer_value(o.x) << bits);
}

Term complement(const Operands& o) {
    o.require_integers();
    return o.x.is_small() ? Term::small(~o.x.small_value()) : o.integer(-integer_value(o.x) - 1);
}

Term successor(const Operands& o) {
    o.require_integers();
    return o.integer(integer_value(o.x) + 1);
}

big::Integer at_least(int least, const Operands& o) {
    o.require_integers();
    if (sign_of(o.x) < least) {
        const auto error = o.dialect == Dialect::swi ? domain_error : type_error;
        throw error(least == 0 ? "not_less_than_zero" : "not_less_than_one", o.x);
    }
    return integer_value(o.x);
}

Term count(std::uint64_t bits) { return Term::small(static_cast<std::int64_t>(bits)); }
Term highest_bit(const Operands& o) { return count(big::bit_length(at_least(1, o)) - 1); }
Term lowest_bit(const Operands& o) { return count(big::lowest_bit(at_least(1, o))); }
Term set_bits(const Operands& o) { return count(big::set_bits(at_least(0, o))); }

Term random_below(const Operands& o) {
    const big::Integer limit = at_least(1, o);
    // A word more than the limit has, so that the remainder is as good as uniform.
    std::vector<std::uint64_t> words(big::word_count(limit) + 1);
    for (std::uint64_t& word : words) word = o.draw().next_random();
    return o.integer(big::from_words(std::as_bytes(std::span(words))) % limit);
}

using IntegerLimits = std::numeric_limits<std::int64_t>;

constexpr auto integer_table = std::to_array<Evaluable>({
    {"//", 2, [](const Operands& o) { return division(o, std::divides()); }},
    {"rem", 2, [](const Operands& o) { return division(o, std::modulus()); }},
    {"div", 2, [](const Operands& o) { return division(o, floored_quotient); }},
    {"mod", 2, [](const Operands& o) { return division(o, modulo); }},
    {"gcd", 2, [](const Operands& o) { return of_integers(o, common_divisor); }},
    {"lcm", 2, common_multiple},
    {"/\\", 2, [](const Operands& o) { return of_integers(o, std::bit_and()); }},
    {"\\/", 2, [](const Operands& o) { return of_integers(o, std::bit_or()); }},
    {"xor", 2, [](const Operands& o) { return of_integers(o, std::bit_xor()); }},
    {"\\", 1, complement},
    {"<<", 2, [](const Operands& o) { return shift(o, 1); }},
    {">>", 2, [](const Operands& o) { return shift(o, -1); }},
    {"succ", 1, successor},
    {"msb", 1, highest_bit},
    {"lsb", 1, lowest_bit},
    {"popcount", 1, set_bits},
    {"random", 1, random_below},
    {"max_integer", 0, [](const Operands& o) { return o.arena.integer(IntegerLimits::max()); }},
    {"min_integer", 0, [](const Operands& o) { return o.arena.integer(IntegerLimits::min()); }},
    {"max_tagged_integer", 0, [](const Operands&) { return Term::small(Term::max_small); }},
    {"min_tagged_integer", 0, [](const Operands&) { return Term::small(Term::min_small); }},
});

}  // namespace

std::span<const Evaluable> integer_functions() { return integer_table; }

}  // namespace semrun::arithmetic
