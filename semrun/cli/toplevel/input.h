#pragma once

#include <optional>
#include <string>

#include "semantics/syntax/syntax.h"

namespace semrun {

/// Gathers lines, and gives them out again as whole queries and commands.
class PendingInput {
public:
    struct Item {
        enum class Kind : std::uint8_t { query, command };
        Kind kind;
        /// Of a command, what follows its colon.
        std::string text;
    };

    void add(std::string_view line);
    /// The next item, if it is complete. A faulty query is complete at its full stop too.
    std::optional<Item> take(const Syntax& syntax);
    /// What was begun and not finished, which is then forgotten.
    std::string take_rest();
    /// After `take` has given nothing: whether no query is begun.
    bool empty() const { return text_.empty(); }

private:
    std::string take_line();

    std::string text_;
    /// Only a new dot can complete a query, so a long one is not read again for every line.
    bool has_new_dot_ = false;
};

}  // namespace semrun
