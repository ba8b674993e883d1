// The functions whose value is a float, and the clocks.
#include <cmath>
#include <ctime>
#include <limits>
#include <numbers>

#include "semantics/arithmetic/evaluable.h"

namespace semrun::arithmetic {
namespace {

template <double (*function)(double)>
Term unary(const Operands& o) {
    return o.real(function(as_double(o.x)));
}

/// Of an integer too that is beyond the floats.
double logarithm(Term number, double (*function)(double)) {
    if (compare_numbers(known("=<"), number, Term::small(0))) throw evaluation_error("undefined");
    constexpr double surely_a_float = 960;
    if (number.is_float() || bits_of(number) <= surely_a_float) return function(as_double(number));
    constexpr int precision = 53;
    const big::Integer value = integer_value(number);
    const std::uint64_t exponent = big::bit_length(value);
    const std::uint64_t top = big::word(big::shifted_right(value, exponent - precision), 0);
    const double fraction = std::ldexp(static_cast<double>(top), -precision);
    return function(fraction) + static_cast<double>(exponent) * function(2);
}

template <double (*function)(double)>
Term log_of(const Operands& o) {
    return o.real(logarithm(o.x, function));
}

Term log_to_base(const Operands& o) {
    const double divisor = logarithm(o.x, std::log);
    if (divisor == 0) throw evaluation_error("zero_divisor");
    return o.real(logarithm(o.y, std::log) / divisor);
}

Term angle(const Operands& o) {
    if (as_double(o.x) == 0 && as_double(o.y) == 0) throw evaluation_error("undefined");
    return o.real(std::atan2(as_double(o.x), as_double(o.y)));
}

Term cotangent(const Operands& o) {
    if (as_double(o.x) == 0) throw evaluation_error("undefined");
    return o.real(1 / std::tan(as_double(o.x)));
}

Term copy_sign(const Operands& o) { return o.real(std::copysign(as_double(o.x), as_double(o.y))); }

/// Between 0 and 1, and neither.
Term random_float(const Operands& o) {
    return o.real((static_cast<double>(o.draw().next_random() >> 12U) + 0.5) * 0x1p-52);
}

Term cpu_time(const Operands& o) {
    o.draw();
    return o.real(static_cast<double>(std::clock()) / CLOCKS_PER_SEC);
}

Term real_time(const Operands& o) {
    o.draw();
    return Term::small(std::time(nullptr));
}

using FloatLimits = std::numeric_limits<double>;

constexpr auto float_table = std::to_array<Evaluable>({
    {"float", 1, [](const Operands& o) { return o.real(as_double(o.x)); }},
    {"sqrt", 1, unary<std::sqrt>},
    {"exp", 1, unary<std::exp>},
    {"log", 1, log_of<std::log>},
    {"log2", 1, log_of<std::log2>},
    {"log10", 1, log_of<std::log10>},
    {"log", 2, log_to_base},
    {"sin", 1, unary<std::sin>},
    {"cos", 1, unary<std::cos>},
    {"tan", 1, unary<std::tan>},
    {"cot", 1, cotangent},
    {"asin", 1, unary<std::asin>},
    {"acos", 1, unary<std::acos>},
    {"atan", 1, unary<std::atan>},
    {"atan", 2, angle},
    {"atan2", 2, angle},
    {"sinh", 1, unary<std::sinh>},
    {"cosh", 1, unary<std::cosh>},
    {"tanh", 1, unary<std::tanh>},
    {"asinh", 1, unary<std::asinh>},
    {"acosh", 1, unary<std::acosh>},
    {"atanh", 1, unary<std::atanh>},
    {"copysign", 2, copy_sign},
    {"pi", 0, [](const Operands& o) { return o.arena.real(std::numbers::pi); }},
    {"e", 0, [](const Operands& o) { return o.arena.real(std::numbers::e); }},
    {"epsilon", 0, [](const Operands& o) { return o.arena.real(FloatLimits::epsilon()); }},
    {"inf", 0, [](const Operands& o) { return o.arena.real(FloatLimits::infinity()); }},
    {"nan", 0, [](const Operands& o) { return o.arena.real(FloatLimits::quiet_NaN()); }},
    {"random_float", 0, random_float},
    {"cputime", 0, cpu_time},
    {"realtime", 0, real_time},
});

}  // namespace

std::span<const Evaluable> float_functions() { return float_table; }

}  // namespace semrun::arithmetic
