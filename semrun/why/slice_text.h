#pragma once

#include "semrun/why/slice.h"

namespace semrun::why {

/// As a program, with what is struck out in comments.
std::vector<std::string> slice_lines(const Slice& slice, const Syntax& syntax);

/// What usually mends a loop of this shape. Empty if it has no usual shape.
std::string advice_on(const Slice& slice, const Program& program, const Syntax& syntax);

}  // namespace semrun::why
