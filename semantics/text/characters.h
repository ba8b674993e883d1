#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace semrun {

/// What a character can be in a token (ISO 6.5), extended to Unicode.
enum class CharacterClass : std::uint8_t {
    small,    ///< starts a name: every letter that is no capital
    capital,  ///< starts a variable, as `_` does too
    digit,
    graphic,  ///< such as `+`: a run of them is a name
    solo,     ///< a name by itself: `!`, `;` and every symbol beyond ASCII
    layout,
    odd_space,    ///< non-breaking or invisible
    punctuation,  ///< brackets, quotes, `,`, `|` and `%`
    other,
};

inline constexpr auto ascii_classes = [] {
    using enum CharacterClass;
    std::array<CharacterClass, 128> table{};
    table.fill(other);
    const auto set = [&](std::string_view characters, CharacterClass value) {
        for (const char c : characters) table.at(static_cast<std::size_t>(c)) = value;
    };
    set("abcdefghijklmnopqrstuvwxyz", small);
    set("ABCDEFGHIJKLMNOPQRSTUVWXYZ_", capital);
    set("0123456789", digit);
    set("#$&*+-./:<=>?@^~\\", graphic);
    set("!;", solo);
    set(" \t\n\r\v\f", layout);
    set("()[]{},|%'\"`", punctuation);
    return table;
}();

CharacterClass classify_beyond_ascii(char32_t character);

inline CharacterClass classify(char32_t character) {
    return character < 128 ? ascii_classes[character] : classify_beyond_ascii(character);
}

constexpr bool is_alphanumeric(CharacterClass kind) { return kind <= CharacterClass::digit; }

char32_t upper_case(char32_t character);
char32_t lower_case(char32_t character);
/// Only those of ASCII are changed.
std::string in_small_letters(std::string_view text);

/// The columns that it takes on a terminal.
int display_width(char32_t character);

/// For a character that comes from pasting slides, such as `←`: what it is, and what to type.
std::optional<std::string> explain_slip(char32_t character);

}  // namespace semrun
