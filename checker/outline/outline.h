#pragma once

#include <unordered_map>

#include "semantics/terms/arena.h"

namespace semrun {

struct OutlineLine {
    std::size_t line;  ///< in its file
    Term conclusion;
    std::string rule;  ///< empty if none is named
    std::vector<std::size_t> premises = {};
};

/// Proofs as people write them: conclusions and premises, with no substitutions and no ∧I.
struct Outline {
    /// Each comes after its premises, which are places in this list.
    std::vector<OutlineLine> lines;
    /// What is claimed.
    std::vector<std::size_t> roots;
    std::unordered_map<Term, std::string, TermHash> variable_names;
    Arena arena;
    /// It was typed with no line indented, so that its indentation may have been lost.
    bool is_flat = false;
};

}  // namespace semrun
