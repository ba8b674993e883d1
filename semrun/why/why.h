#pragma once

#include "machines/shared/machine.h"
#include "semrun/core/account.h"

namespace semrun::why {

enum class Kind : std::uint8_t { fails, loops, error, succeeds, unknown };

struct Explanation {
    Kind kind;
    std::string text;  ///< with a final newline
    Json record;       ///< as docs/why.md has it

    Account account() const {
        return {
            {text}, {record}, kind == Kind::unknown ? ExitStatus::out_of_budget : ExitStatus::yes};
    }
};

/// Runs the query on `prolog` once, with its side effects, and says why it does what it does. All
/// other runs are in twins of the world. `width` is that of the screen.
Explanation explain_query(World& world, const Clause& query, const Budget& budget,
                          std::optional<std::size_t> width = {});

}  // namespace semrun::why
