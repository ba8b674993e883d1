#pragma once

#include <string>
#include <string_view>

// The lectures' signs, for formats and keyboards that lack them.
namespace semrun {

struct Sign {
    char32_t character;
    std::string_view ascii;
    std::string_view tex;  ///< in math mode
};

/// Null for a character that is no sign.
const Sign* find_sign(char32_t character);

constexpr bool is_subscript_digit(char32_t character) {
    return character >= U'₀' && character <= U'₉';
}

/// `₁₂`
std::string subscript(std::size_t number);

/// `\x4E2D\`, as Prolog reads it.
std::string escape_sequence(char32_t character);

}  // namespace semrun
