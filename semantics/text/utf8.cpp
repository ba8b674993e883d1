#include "semantics/text/utf8.h"

#include <array>
#include <bit>

namespace semrun {
namespace {

/// The least code that needs so many bytes.
constexpr std::array<char32_t, 5> least_code{0, 0, 0x80, 0x800, 0x10000};

}  // namespace

char32_t take_character_beyond_ascii(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    bool valid = length >= 2 && length <= 4 && length <= text.size();
    char32_t code = lead & (0x7FU >> length);
    for (std::size_t i = 1; valid && i < length; ++i) {
        valid = is_continuation_byte(text[i]);
        code = code << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
    }
    valid = valid && code >= least_code[length] && is_character_code(code);
    text.remove_prefix(valid ? length : 1);
    return valid ? code : lead;
}

void append_character(std::string& text, char32_t code) {
    if (code < least_code[2]) return text.push_back(static_cast<char>(code));
    unsigned rest = code < least_code[3] ? 1 : code < least_code[4] ? 2 : 3;
    text.push_back(static_cast<char>(0xFF80U >> rest | code >> 6 * rest));
    while (rest-- > 0) text.push_back(static_cast<char>(0x80U | (code >> 6 * rest & 0x3FU)));
}

std::size_t count_characters(std::string_view text) {
    std::size_t count = 0;
    for (; !text.empty(); ++count) take_character(text);
    return count;
}

}  // namespace semrun
