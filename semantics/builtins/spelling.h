#pragma once

#include <string>

#include "semantics/builtins/arguments.h"

// Terms as text, and text as terms. All text is UTF-8.
namespace semrun::prolog {

/// How a character stands in a term: as an atom, or as an integer.
enum class Spelling : std::uint8_t { chars, codes };

/// Of a one-character atom.
std::optional<char32_t> character_of(Call& call, Term term);
/// Throws the standard's error if the term is no character in that spelling.
char32_t character_argument(Call& call, Term term, Spelling spelling);
Term character_term(Call& call, char32_t character, Spelling spelling);
Term spelled_list(Call& call, std::string_view text, Spelling spelling);

/// Of an atom, and in the relaxed dialect of a number too.
std::string atom_text(Call& call, Term term);
/// Nothing if the list is partial or has a variable. The relaxed dialect takes either spelling.
std::optional<std::string> list_text(Call& call, Term list, Spelling spelling);
/// The same in either spelling, with the errors of `swi`. That for what is no list names `wanted`.
std::optional<std::string> items_text(Call& call, Term whole, std::string_view wanted);
/// Of an atom, a string, a number or a list in either spelling. `[]` is the empty text.
std::string any_text(Call& call, Term term);
/// A string under `swi`, and else an atom.
Term string_term(Call& call, std::string_view text);
/// Unifies with the atom. In the relaxed dialect, a number with that text will do too.
bool unify_text(Call& call, Term term, std::string_view text);
/// The number that a text is, with no layout before it.
std::optional<Term> number_named(Call& call, std::string_view text);
/// True of the text of every number, and of some others.
bool may_be_number(std::string_view text);

PrologError syntax_error(std::string message);

}  // namespace semrun::prolog
