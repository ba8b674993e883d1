#pragma once

// Joining text and taking it apart, for whichever terms a predicate takes as text.

#include "semantics/builtins/spelling.h"

namespace semrun::prolog {

/// Throws the predicate's error for a term that is no text to it.
using TextReader = std::string (*)(Call&, Term);

struct TextRules {
    TextReader read;
    /// Unifies a result with the text.
    bool (*give)(Call&, Term, std::string_view);
    /// The same for an argument that is an input when the predicate runs forwards.
    bool (*give_input)(Call&, Term, std::string_view);
};

/// As atom_concat/3.
bool concatenate(Call& call, const TextRules& rules);
/// As sub_atom/5.
bool find_part(Call& call, const TextRules& rules);
/// As atomic_list_concat/2,3.
bool join_or_split(Call& call, const TextRules& rules);
/// As upcase_atom/2.
bool change_case(Call& call, char32_t (*change)(char32_t), const TextRules& rules);
/// As split_string/4.
bool split_text(Call& call, TextReader read, Term (*make)(Call&, std::string_view));

}  // namespace semrun::prolog
