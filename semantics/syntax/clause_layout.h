#pragma once

#include <functional>
#include <string>

#include "semantics/terms/term.h"

namespace semrun {

/// Writes a term that may have at most that priority.
using TermWriter = std::function<std::string(Term term, int priority)>;

/// What becomes of a body that is `true`.
enum class Truth : std::uint8_t { omitted, written };

/// A finite clause or directive with its final dot and newline: a goal a line, in the layout that
/// SWI-Prolog's users know.
std::string lay_out_clause(Term clause, const Symbols& symbols, const TermWriter& write,
                           Truth truth = Truth::omitted);

}  // namespace semrun
