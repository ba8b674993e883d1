#pragma once

#include <span>
#include <string_view>

#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/numbers.h"

// The functions that may stand in an expression (ISO 9), and what their definitions share.
namespace semrun::arithmetic {

/// The numbers that a function is applied to. One that it does not take is "none".
struct Operands {
    Term x, y;
    Dialect dialect;
    Arena& arena;
    Chance* chance;
    Term z = {};  ///< of powm/3

    bool small() const { return x.is_small() && y.is_small(); }
    bool any_float() const { return x.is_float() || y.is_float(); }
    /// Throws a type error for a float.
    void require_integers() const;
    /// A result. An infinity or a NaN is an error, unless an operand was one.
    Term real(double value) const;
    Term integer(const big::Integer& value) const { return make_integer(value, arena); }
    /// Throws OutOfMemory unless there is room to compute an integer of that size. GMP would abort.
    void reserve_bits(double bits) const;
    /// For a function whose value is no arithmetic fact.
    Chance& draw() const;
};

using Function = Term (*)(const Operands&);

struct Evaluable {
    std::string_view name;
    std::uint32_t arity;
    Function apply;
};

/// Those of both integers and floats, of integers alone, and of floats or the outside world.
std::span<const Evaluable> mixed_functions();
std::span<const Evaluable> integer_functions();
std::span<const Evaluable> float_functions();
/// Those that `swi` adds, or has in place of the above.
std::span<const Evaluable> swi_functions();

/// The nearest float. Throws an evaluation error if there is none.
double as_double(Term number);
/// The length of an integer's magnitude, to the next whole word.
double bits_of(Term integer);
/// −1, 0 or 1.
int sign_of(Term number);

}  // namespace semrun::arithmetic
