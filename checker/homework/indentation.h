#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "checker/homework/cleaning.h"
#include "checker/verdict/findings.h"

namespace semrun {

/// A column for each line.
using Indentation = std::vector<std::size_t>;

/// A tab has no one width, and a marker may count as indentation or not. These are the most regular
/// readings, of which no two nest the lines alike. There is at least one.
std::vector<Indentation> indentations(std::span<const CleanLine> lines);

/// Where most lines go in by two columns or more, the reading that takes a single one for a slip.
std::optional<Indentation> without_slips(const Indentation& columns);

/// Names the first line that the two readings nest differently, and the cause.
Complaint ambiguity(std::span<const CleanLine> lines, const Indentation& one,
                    const Indentation& other);

}  // namespace semrun
