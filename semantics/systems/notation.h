#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "semantics/loading/program_text.h"

namespace semrun::systems {

/// How terms of one form are drawn, where no operator could say it: `Γ →FR [G] · Ω`.
struct DeclaredNotation {
    struct Hole {
        std::string before;
        std::size_t argument;
    };

    std::vector<Hole> holes;
    std::string after;
};

/// Of a directive `:- notation(Pattern, Text).` Throws InputError.
DeclaredNotation read_notation(const Sentence& directive, const Symbols& symbols);

}  // namespace semrun::systems
