#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "semrun/testing/cases/dice.h"

namespace semrun {

/// A call of a text or list predicate under the swi dialect. It is kept as source text, so that the
/// reader is tested with it.
struct LibraryCall {
    struct Argument {
        enum class Form : std::uint8_t { variable, term, list, atom, string, codes, chars };

        Form form = Form::variable;
        /// The one term, the items of a list, or the characters of a text.
        std::vector<std::string> parts = {};
        /// What a list ends in, if not `[]`. `_` is a variable of its own.
        std::string_view tail = {};
        /// If any argument is, the call is made once more with what it has found, and with a new
        /// variable here. So the other modes get arguments that fit each other.
        bool asked_back = false;

        /// `variable` names it if it is one, and else its tail.
        std::string text(std::string_view variable) const;
    };

    std::string_view name;
    std::vector<Argument> arguments;

    std::string goal_text() const;
};

/// In any mode. Most arguments are of the right kind.
LibraryCall generate_library_call(Dice& dice);
/// Calls with an argument that is shorter or plainer, or with less asked back.
std::vector<LibraryCall> shrink(const LibraryCall& call);

}  // namespace semrun
