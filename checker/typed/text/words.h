#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/syntax/syntax.h"
#include "semantics/syntax/tokens.h"

/// Traces, trees and derivations as students type them. docs/typed.md has the forms.
namespace semrun::typed {

/// A token of Prolog's, or one of the lectures' signs in any spelling.
struct Word {
    std::string_view text;
    TokenKind kind;
    std::size_t gap;    ///< the spaces before it
    std::size_t depth;  ///< the brackets around it

    bool is(std::initializer_list<std::string_view> spellings) const;
    /// The sign itself, or a way to type it.
    bool spells(std::string_view sign) const;
    bool opens() const { return is({"(", "[", "{"}); }
    bool closes() const { return is({")", "]", "}"}); }
    bool is_alphanumeric() const;
    bool is_number() const { return kind >= TokenKind::integer && kind <= TokenKind::real; }
    bool is_relation() const;
};
using Words = std::span<const Word>;

/// They point into the line.
std::vector<Word> words_of(std::string_view line, const Syntax& syntax);
std::string_view text_of(Words words);
/// The same for a message, cut short if it is long.
std::string excerpt_of(Words words);

/// The places of the words that spell the sign, outside any brackets that open among them.
std::vector<std::size_t> places_of(std::string_view sign, Words words);
/// What stands before, between and after those places.
std::vector<Words> split_at(std::span<const std::size_t> places, Words words);
/// Whether the first word opens a bracket that the last one closes.
bool is_enclosed(Words words, std::string_view opening);

/// The signs that a word may spell, if it is not one itself.
std::vector<std::string_view> signs_spelled_by(const Word& word);
/// The usual way to type a sign; empty if the text is none.
std::string_view keyboard_spelling(std::string_view sign);

}  // namespace semrun::typed
