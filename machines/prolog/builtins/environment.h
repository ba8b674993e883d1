#pragma once

#include "semantics/arithmetic/evaluate.h"

namespace semrun {

/// What the built-ins keep between calls.
class Environment {
public:
    Chance chance;
};

}  // namespace semrun
