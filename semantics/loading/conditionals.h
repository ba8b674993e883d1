#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "semantics/loading/program_text.h"

namespace semrun {

/// The `:- if` blocks that are open. Reading goes through them with what it can tell by itself, and
/// loading through those that are left, with a machine.
class Conditionals {
public:
    /// Nothing if it cannot tell.
    using Decider = std::function<std::optional<bool>(Term condition)>;

    Conditionals(const Syntax& syntax, ProgramText& text) : syntax_(syntax), text_(text) {}

    /// Takes an `if`, `elif`, `else` or `endif`. Gives the directive that is left for later, or none.
    Term take(const Sentence& directive, const Decider& decide);
    bool skipping() const;
    /// At the end of a file.
    void close();

private:
    enum class State : std::uint8_t { seeking, taking, done, undecided };
    struct Block {
        State state;
        Location opened;
    };

    Term try_condition(Term condition, const Decider& decide);

    const Syntax& syntax_;
    ProgramText& text_;
    std::vector<Block> blocks_;
};

/// Of a condition that asks only about flags and about which sources exist.
std::optional<bool> plain_truth(Term condition, const Syntax& syntax, const Source& from,
                                const SourceReader& files);

}  // namespace semrun
