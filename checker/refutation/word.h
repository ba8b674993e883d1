#pragma once

#include <variant>

#include "semantics/terms/term.h"

namespace semrun {

// What a machine says of a goal that logic does not settle. All but the first are assumptions. Their
// terms may be of any heap.

/// The goal is as the text has it: its predicate has the written clauses, or its output went well.
struct AsWritten {
    bool doubted = false;  ///< the run has changed that predicate
};
struct Holds {
    Term result = {};  ///< see `take_result`
    bool more = false;
};
struct Fails {};
struct ByClause {
    Term clause;
    bool more;
};
struct Throws {
    Term ball;
};
using Word = std::variant<AsWritten, Holds, Fails, ByClause, Throws>;

}  // namespace semrun
