#pragma once

#include <string>
#include <unordered_map>

#include "machines/builtins/families.h"

namespace semrun::prolog {

using VariableNames = std::unordered_map<Term, std::string, TermHash>;

/// `A`, `B`, … for the variables of a term, and `_` for each that it has only once.
/// Throws OutOfMemory for a term that is too large to write.
VariableNames letter_names(WorldCall& call, Term term);

/// What write_canonical/1 writes.
std::string canonical_text(WorldCall& call, Term term);
/// What write_term/2 writes.
std::string text_with_options(WorldCall& call, Term term, Term options);

}  // namespace semrun::prolog
