#pragma once

#include <optional>
#include <string>
#include <vector>

#include "semantics/program/program.h"

namespace semrun {

/// `+` is known, that is ground, at the call; `-` is known on success; `?` promises and demands nothing.
enum class Direction : char { in = '+', out = '-', any = '?' };

struct Mode {
    Functor predicate;
    std::vector<Direction> arguments;

    bool operator==(const Mode&) const = default;
};

/// Of a term such as `plus(+,+,-)` or `plus(+nat,+nat,-nat)`.
std::optional<Mode> mode_of(Term term, const Symbols& symbols);
/// `plus(+,+,-)`
std::string mode_text(const Mode& mode, const Syntax& syntax);

struct BuiltinMode {
    Mode mode;
    bool unique;
};
/// At least one. A built-in of which nothing is known has only `?`.
std::vector<BuiltinMode> builtin_modes(const Procedure& builtin, const Symbols& symbols);

/// Whether, given the inputs, at most one of the clauses can give answers: by their heads, by
/// opposite tests, by the sizes of a recursive call's arguments, or by a cut. False if that is not evident.
bool are_exclusive(const std::vector<const Clause*>& clauses, const Mode& mode,
                   const Program& program);

}  // namespace semrun
