#pragma once

#include <optional>
#include <string>

#include "machines/streams/lookahead.h"
#include "semantics/syntax/syntax.h"

namespace semrun {

/// Gathers lines, and gives them out again as whole queries and commands. It keeps them where
/// the program's `read/1` looks, so that each takes what the other has left.
class PendingInput {
public:
    struct Item {
        enum class Kind : std::uint8_t { query, command };
        Kind kind;
        /// Of a command, what follows its colon.
        std::string text;
    };

    explicit PendingInput(Lookahead& input) : input_(input) {}

    void add(std::string_view line);
    /// The next item, if it is complete. A faulty query is complete at its full stop too.
    std::optional<Item> take(const Syntax& syntax);
    /// What was begun and not finished, which is then forgotten.
    std::string take_rest();
    /// After `take` has given nothing: whether no query is begun.
    bool empty() const { return input_.unread().empty(); }

private:
    std::optional<Item> take_query(const Syntax& syntax);
    std::string take_line();

    Lookahead& input_;
    /// Only a new dot can complete a query, so a long one is not read again for every line.
    bool has_new_dot_ = true;
};

}  // namespace semrun
