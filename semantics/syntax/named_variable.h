#pragma once

#include <string>
#include <vector>

#include "semantics/terms/term.h"
#include "semantics/text/position.h"

namespace semrun {

/// A variable as the reader met it.
struct NamedVariable {
    Term variable;
    std::string name;  ///< `_` for an anonymous one
    std::vector<Position> occurrences;
};

}  // namespace semrun
