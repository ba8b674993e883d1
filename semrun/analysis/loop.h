#pragma once

#include <optional>
#include <string>

#include "semantics/program/program.h"

namespace semrun {

/// A call that leads to another like it, under Prolog's strategy.
struct Loop {
    enum class Kind : std::uint8_t {
        variant,   ///< the second call is the first, but for the names of variables
        instance,  ///< the first is a pattern: each call that fits it leads to another that does
        ground_instance,  ///< the same, where some variables of the pattern stand for ground terms
    };
    /// What has been shown of the rest of the run.
    enum class Future : std::uint8_t {
        unknown,
        silent,     ///< it never ends, and gives no further answer
        answering,  ///< it never ends, and gives answers for ever
    };

    Kind kind;
    Future future;
    const Clause* clause;  ///< that the first call is resolved with
    std::string call;
    std::string again;
};

/// Such as `stuck#1 (loops.pl:5) loops: stuck calls stuck, a variant of itself`.
std::string describe(const Loop& loop, const Program& program);

class Rehearsal;

/// Looks for a pattern that the call fits, and on which the search takes the same steps whatever the
/// pattern's variables stand for, up to a call that fits it again. The future is that of the call
/// alone: `answering` means that it succeeds for ever.
std::optional<Loop> find_growth(Term call, Rehearsal& rehearsal);

}  // namespace semrun
