#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace semrun {

/// Whether Unicode has a character of that code: surrogates are none.
constexpr bool is_character_code(long long code) {
    return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

constexpr bool is_continuation_byte(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

char32_t take_character_beyond_ascii(std::string_view& text);

/// Takes the first character off a text that is not empty. A byte that is not UTF-8 is taken alone,
/// as the Latin-1 character.
inline char32_t take_character(std::string_view& text) {
    const auto first = static_cast<unsigned char>(text.front());
    if (first >= 0x80) return take_character_beyond_ascii(text);
    text.remove_prefix(1);
    return first;
}

void append_character(std::string& text, char32_t code);
std::size_t count_characters(std::string_view text);

}  // namespace semrun
