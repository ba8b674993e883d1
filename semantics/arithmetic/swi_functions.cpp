// Where SWI-Prolog's arithmetic has more functions, or other values.
#include <cmath>

#include "semantics/arithmetic/evaluable.h"

namespace semrun::arithmetic {
namespace {

Term as_usual(std::string_view name, std::uint32_t arity, const Operands& o) {
    for (const auto family : {mixed_functions(), integer_functions(), float_functions()}) {
        for (const Evaluable& entry : family) {
            if (entry.name == name && entry.arity == arity) return entry.apply(o);
        }
    }
    return {};
}

template <double (*function)(double)>
Term of_float(const Operands& o) {
    return o.real(function(as_double(o.x)));
}

Term logarithm_or_overflow(std::string_view name, const Operands& o) {
    if (sign_of(o.x) == 0) throw evaluation_error("float_overflow");
    return as_usual(name, 1, o);
}

Term any_angle(const Operands& o) { return o.real(std::atan2(as_double(o.x), as_double(o.y))); }

Term with_sign(const Operands& o) {
    if (o.x.is_float()) return as_usual("copysign", 2, o);
    const big::Integer magnitude = abs(integer_value(o.x));
    const bool negative = o.y.is_float() ? std::signbit(float_value(o.y)) : sign_of(o.y) < 0;
    return o.integer(negative ? big::Integer(-magnitude) : magnitude);
}

Term bit_at(const Operands& o) {
    o.require_integers();
    for (const Term operand : {o.x, o.y}) {
        if (sign_of(operand) < 0) throw domain_error("not_less_than_zero", operand);
    }
    if (!o.y.is_small()) return Term::small(0);
    const auto index = static_cast<std::uint64_t>(o.y.small_value());
    return Term::small(big::bit_at(integer_value(o.x), index) ? 1 : 0);
}

Term modular_power(const Operands& o) {
    for (const Term operand : {o.x, o.y, o.z}) {
        if (operand.is_float()) throw type_error("integer", operand);
        if (sign_of(operand) < 0) throw domain_error("not_less_than_zero", operand);
    }
    if (sign_of(o.z) == 0) throw evaluation_error("zero_divisor");
    o.reserve_bits(bits_of(o.x) + bits_of(o.y) + bits_of(o.z));
    return o.integer(
        big::modular_power(integer_value(o.x), integer_value(o.y), integer_value(o.z)));
}

Term whole_number(const Operands& o) {
    if (o.x.is_float()) throw type_error("rational", o.x);
    return o.x;
}

Term whole_quotient(const Operands& o) {
    o.require_integers();
    const Term quotient = as_usual("/", 2, o);
    if (quotient.is_float()) throw PrologError("not_supported", {"rational numbers"});
    return quotient;
}

constexpr auto swi_table = std::to_array<Evaluable>({
    {"log", 1, [](const Operands& o) { return logarithm_or_overflow("log", o); }},
    {"log10", 1, [](const Operands& o) { return logarithm_or_overflow("log10", o); }},
    {"atan", 2, any_angle},
    {"atan2", 2, any_angle},
    {"copysign", 2, with_sign},
    {"sign", 1,
     [](const Operands& o) {
         return o.x.is_float() ? o.real(sign_of(o.x)) : Term::small(sign_of(o.x));
     }},
    {"ceil", 1, [](const Operands& o) { return as_usual("ceiling", 1, o); }},
    {"trunc", 1, [](const Operands& o) { return as_usual("truncate", 1, o); }},
    {"eval", 1, [](const Operands& o) { return o.x; }},
    {"erf", 1, of_float<std::erf>},
    {"erfc", 1, of_float<std::erfc>},
    {"lgamma", 1, of_float<std::lgamma>},
    {"nexttoward", 2,
     [](const Operands& o) { return o.real(std::nextafter(as_double(o.x), as_double(o.y))); }},
    {"powm", 3, modular_power},
    {"getbit", 2, bit_at},
    {"numerator", 1, whole_number},
    {"denominator", 1, [](const Operands& o) { return whole_number(o), Term::small(1); }},
    {"rdiv", 2, whole_quotient},
});

}  // namespace

std::span<const Evaluable> swi_functions() { return swi_table; }

}  // namespace semrun::arithmetic
