#include "semrun/views/formats/common/signs.h"

#include "semantics/text/utf8.h"

namespace semrun {

std::string to_ascii(std::string_view text) {
    std::string ascii;
    for (char32_t before = 0; !text.empty();) {
        const char32_t character = take_character(text);
        if (character < 128) {
            ascii += static_cast<char>(character);
        } else if (is_subscript_digit(character)) {
            if (!is_subscript_digit(before) && before != '_') ascii += '_';
            ascii += static_cast<char>('0' + (character - U'₀'));
        } else {
            const Sign* const sign = find_sign(character);
            ascii += sign != nullptr ? std::string(sign->ascii) : escape_sequence(character);
        }
        before = character;
    }
    return ascii;
}

}  // namespace semrun
