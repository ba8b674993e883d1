#pragma once

#include "semantics/integers/big_integer.h"
#include "semantics/terms/arena.h"

// Numbers as terms. An integer is boxed only if it is not small, so each has one representation.
namespace semrun {

double float_value(Term real);
/// Of any integer, small or not.
big::Integer integer_value(Term integer);
Term make_integer(const big::Integer& value, Arena& arena);

}  // namespace semrun
