#pragma once

#include <span>

#include "semantics/command/command.h"

namespace semrun {

/// A command line, sorted. File names and terms may start with a minus sign, so a word is an option
/// only if it is spelled like one, and stands before any `--`.
struct Words {
    struct Operand {
        std::string text;
        std::size_t place;  ///< among all the words
        bool after_dashes;
    };

    /// As they were typed, each followed by its value if that was a word of its own.
    std::vector<std::string> options;
    std::vector<Operand> operands;
    /// Such as `--chek`: spelled like an option, but neither one of the flags nor a file.
    std::vector<std::string> unknown;
    /// The options whose value is empty, as that of `--certificate=$UNSET` is.
    std::vector<std::string> empty;
};

Words sort_words(std::span<const std::string> words, std::span<const Flag> flags);

}  // namespace semrun
