#pragma once

#include <optional>
#include <string>
#include <vector>

#include "semantics/program/program.h"

namespace semrun {

/// A call that leads to another like it, in a depth-first search.
struct Loop {
    enum class Kind : std::uint8_t {
        variant,    ///< the second call is the first, but for the names of variables
        instance,   ///< the first is a pattern: each call that fits it leads to another that does
        generator,  ///< the call is of a built-in that has no last solution
    };
    /// What has been shown of the rest of the run.
    enum class Future : std::uint8_t {
        unknown,
        silent,     ///< it never ends, and gives no further answer
        answering,  ///< it never ends, and gives answers for ever
    };

    Kind kind;
    Future future;
    const Clause* clause;  ///< that the first call is resolved with; null if it is not of the text
    std::string call;
    std::string again;
    /// What the variables of a pattern stand for, such as `integer N1 up to -2`.
    std::vector<std::string> variables = {};
};

/// Such as `stuck#1 (loops.pl:5) loops: stuck calls stuck, a variant of itself`.
std::string describe(const Loop& loop, const Program& program);

}  // namespace semrun
