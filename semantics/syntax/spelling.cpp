#include "semantics/syntax/spelling.h"

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <cmath>

#include "semantics/terms/numbers.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

using Class = CharacterClass;

bool all_of_class(std::string_view text, auto wanted) {
    while (!text.empty()) {
        if (!wanted(classify(take_character(text)))) return false;
    }
    return true;
}

char32_t last_character(std::string_view text) {
    std::size_t start = text.size() - 1;
    while (start > 0 && is_continuation_byte(text[start])) --start;
    text.remove_prefix(start);
    return take_character(text);
}

std::string spell_float(double value) {
    if (!std::isfinite(value))
        return std::isnan(value) ? "1.5NaN" : value < 0 ? "-1.0Inf" : "1.0Inf";
    const double size = std::fabs(value);
    const bool fixed = size == 0 || (size >= 1e-4 && size < 1e15);
    std::array<char, 40> buffer{};
    char* const end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                      fixed ? std::chars_format::fixed : std::chars_format::scientific)
            .ptr;
    std::string text(buffer.data(), end);
    const std::size_t exponent = std::min(text.find('e'), text.size());
    if (!fixed && text[exponent + 2] == '0') text.erase(exponent + 2, 1);
    if (text.find('.') == std::string::npos) text.insert(exponent, ".0");
    return text;
}

}  // namespace

bool needs_quotes(std::string_view name) {
    if (name.empty() || name == "." || name.starts_with("/*")) return true;
    if (name == "[]" || name == "{}") return false;
    switch (classify(take_character(name))) {
        case Class::small: return !all_of_class(name, is_alphanumeric);
        case Class::graphic:
            return !all_of_class(name, [](Class kind) { return kind == Class::graphic; });
        case Class::solo: return !name.empty();
        default: return true;
    }
}

std::string quote_name(std::string_view name, Dialect dialect, char quote) {
    constexpr std::u32string_view escaped = U"\a\b\f\n\r\t\v\\";
    constexpr std::string_view letters = "abfnrtv\\";
    std::string text(1, quote);
    while (!name.empty()) {
        const char32_t character = take_character(name);
        const auto code = static_cast<std::uint32_t>(character);
        if (character == static_cast<char32_t>(quote)) {
            text += {dialect == Dialect::iso ? quote : '\\', quote};
        } else if (const std::size_t index = escaped.find(character); index < escaped.size()) {
            text += {'\\', letters[index]};
        } else if (code < ' ' || (code >= 0x7F && code <= 0xA0)) {
            text += dialect == Dialect::iso ? fmt::format("\\{:o}\\", code)
                                            : fmt::format("\\x{:X}\\", code);
        } else {
            append_character(text, character);
        }
    }
    return text + quote;
}

std::string spell_number(Term number) {
    if (number.is_small()) return std::to_string(number.small_value());
    return number.is_float() ? spell_float(float_value(number))
                             : big::to_text(integer_value(number));
}

std::string spell_numbered_variable(Term number) {
    const big::Integer value = integer_value(number);
    const big::Integer round = value / 26;
    const auto letter = static_cast<char>('A' + big::word(value % 26, 0));
    return letter + (round == 0 ? "" : big::to_text(round));
}

bool would_fuse(std::string_view text, std::string_view next) {
    if (text.empty() || next.empty()) return false;
    const char32_t last = last_character(text);
    const char32_t first = take_character(next);
    const Class left = classify(last);
    const Class right = classify(first);
    if (first == '\'') return last == '\'' || left == Class::digit;
    return (is_alphanumeric(left) && is_alphanumeric(right)) ||
           (left == Class::graphic && right == Class::graphic);
}

}  // namespace semrun
