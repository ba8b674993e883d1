// The functions that take integers and floats alike.
#include <cmath>

#include "semantics/arithmetic/evaluable.h"

namespace semrun::arithmetic {
namespace {

Term add(const Operands& o) {
    if (o.small()) return o.arena.integer(o.x.small_value() + o.y.small_value());
    if (o.any_float()) return o.real(as_double(o.x) + as_double(o.y));
    return o.integer(integer_value(o.x) + integer_value(o.y));
}

Term subtract(const Operands& o) {
    if (o.small()) return o.arena.integer(o.x.small_value() - o.y.small_value());
    if (o.any_float()) return o.real(as_double(o.x) - as_double(o.y));
    return o.integer(integer_value(o.x) - integer_value(o.y));
}

Term multiply(const Operands& o) {
    std::int64_t product = 0;
    if (o.small() && !__builtin_mul_overflow(o.x.small_value(), o.y.small_value(), &product)) {
        return o.arena.integer(product);
    }
    if (o.any_float()) return o.real(as_double(o.x) * as_double(o.y));
    o.reserve_bits(bits_of(o.x) + bits_of(o.y));
    return o.integer(integer_value(o.x) * integer_value(o.y));
}

Term divide_large_integers(const Operands& o) {
    o.reserve_bits(bits_of(o.x) + bits_of(o.y));
    const big::Integer x = integer_value(o.x);
    const big::Integer y = integer_value(o.y);
    if (o.dialect != Dialect::iso && x % y == 0) return o.integer(x / y);
    // The quotient may be a float although neither operand is.
    constexpr double surely_a_float = 960;
    if (std::max(bits_of(o.x), bits_of(o.y)) <= surely_a_float) {
        return o.real(as_double(o.x) / as_double(o.y));
    }
    return o.real(big::nearest_double(x, y));
}

Term divide(const Operands& o) {
    if (sign_of(o.y) == 0 && as_double(o.y) == 0) {
        throw evaluation_error(o.x.is_float() && sign_of(o.x) == 0 ? "undefined" : "zero_divisor");
    }
    if (!o.small() && !o.any_float()) return divide_large_integers(o);
    if (o.small() && o.dialect != Dialect::iso && o.x.small_value() % o.y.small_value() == 0) {
        return o.arena.integer(o.x.small_value() / o.y.small_value());
    }
    return o.real(as_double(o.x) / as_double(o.y));
}

Term negate(const Operands& o) {
    if (o.x.is_small()) return o.arena.integer(-o.x.small_value());
    return o.x.is_float() ? o.real(-float_value(o.x)) : o.integer(-integer_value(o.x));
}

Term absolute(const Operands& o) {
    if (o.x.is_float()) return o.real(std::fabs(float_value(o.x)));
    return sign_of(o.x) < 0 ? negate(o) : o.x;
}

Term sign(const Operands& o) {
    if (!o.x.is_float()) return Term::small(sign_of(o.x));
    return sign_of(o.x) == 0 ? o.x : o.real(sign_of(o.x));
}

Term float_power(const Operands& o) {
    if (sign_of(o.y) < 0 && as_double(o.x) == 0) {
        throw evaluation_error(o.dialect == Dialect::iso ? "undefined" : "zero_divisor");
    }
    return o.real(std::pow(as_double(o.x), as_double(o.y)));
}

/// `^`
Term power(const Operands& o) {
    if (o.any_float()) return float_power(o);
    const big::Integer base = integer_value(o.x);
    const big::Integer exponent = integer_value(o.y);
    if (exponent == 0) return Term::small(1);
    if (abs(base) == 1) return exponent % 2 == 0 ? Term::small(1) : o.x;
    if (exponent < 0) {
        if (o.dialect == Dialect::iso && base != 0) throw type_error("float", o.x);
        return float_power(o);
    }
    if (base == 0) return o.x;
    if (!o.y.is_small()) throw OutOfMemory();
    o.reserve_bits(as_double(o.y) *
                   (o.x.is_small() ? std::log2(std::fabs(as_double(o.x))) : bits_of(o.x)));
    return o.integer(big::power(base, big::word(exponent, 0)));
}

Term double_star(const Operands& o) {
    return o.dialect == Dialect::iso ? float_power(o) : power(o);
}

template <class Rounding>
Term to_integer(const Operands& o, Rounding rounding) {
    if (!o.x.is_float()) return o.x;
    const double value = rounding(float_value(o.x));
    if (!std::isfinite(value)) throw evaluation_error("undefined");
    if (std::fabs(value) < 0x1p60) return Term::small(static_cast<std::int64_t>(value));
    return o.integer(big::Integer(value));
}

Term truncate(const Operands& o) {
    return to_integer(o, [](double x) { return std::trunc(x); });
}
Term floor(const Operands& o) {
    return to_integer(o, [](double x) { return std::floor(x); });
}
Term ceiling(const Operands& o) {
    return to_integer(o, [](double x) { return std::ceil(x); });
}
Term nearest(const Operands& o) {
    return to_integer(o, [](double x) { return std::round(x); });
}

/// The standard rounds a half upwards, and others away from zero.
Term round(const Operands& o) {
    if (o.dialect != Dialect::iso) return nearest(o);
    return to_integer(
        o, [](double x) { return x - std::floor(x) < 0.5 ? std::floor(x) : std::ceil(x); });
}

Term integer_part(const Operands& o) {
    return o.x.is_float() ? o.real(std::trunc(float_value(o.x))) : o.x;
}

Term fractional_part(const Operands& o) {
    double whole = 0;
    return o.x.is_float() ? o.real(std::modf(float_value(o.x), &whole)) : Term::small(0);
}

/// Of an integer and a float that are equal, both `min` and `max` give the float.
Term extreme(const Operands& o, Atom better) {
    if (compare_numbers(better, o.y, o.x)) return o.y;
    return o.x.is_float() || compare_numbers(better, o.x, o.y) ? o.x : o.y;
}

constexpr auto mixed_table = std::to_array<Evaluable>({
    {"+", 2, add},
    {"-", 2, subtract},
    {"*", 2, multiply},
    {"/", 2, divide},
    {"^", 2, power},
    {"**", 2, double_star},
    {"-", 1, negate},
    {"+", 1, [](const Operands& o) { return o.x; }},
    {"abs", 1, absolute},
    {"sign", 1, sign},
    {"min", 2, [](const Operands& o) { return extreme(o, known("<")); }},
    {"max", 2, [](const Operands& o) { return extreme(o, known(">")); }},
    {"plus", 2, add},
    {"truncate", 1, truncate},
    {"floor", 1, floor},
    {"ceiling", 1, ceiling},
    {"round", 1, round},
    {"integer", 1, nearest},
    {"float_integer_part", 1, integer_part},
    {"float_fractional_part", 1, fractional_part},
});

}  // namespace

std::span<const Evaluable> mixed_functions() { return mixed_table; }

}  // namespace semrun::arithmetic
