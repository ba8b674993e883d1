#pragma once

#include <functional>

#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

enum class Part : std::uint8_t { formula, rule, unifier, number };

/// Visits every label, with what it is and its level: the root, or the first row, is on level 1.
/// A caption, which may hold an answer, counts as a unifier.
void for_each_label(Drawing& drawing, const std::function<void(Label&, Part, std::size_t)>& visit);

/// Makes the drawing an exercise, whose layout is that of the solution.
void leave_blank(Drawing& drawing, const Blanks& blanks);

}  // namespace semrun
