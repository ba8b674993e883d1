#include "semantics/syntax/literals.h"

#include <charconv>
#include <cmath>
#include <cstdlib>

#include "semantics/terms/numbers.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

Term integer_literal(const std::string& digits, int radix, int factor, Arena& arena) {
    std::int64_t value = 0;
    const auto result = std::from_chars(digits.data(), digits.data() + digits.size(), value, radix);
    if (result.ec == std::errc{}) return arena.integer(factor * value);
    return make_integer(big::from_text(digits, radix) * factor, arena);
}

}  // namespace

std::optional<Term> number_literal(const Lexeme& number, NumberSign sign, Arena& arena) {
    const int factor = sign == NumberSign::minus ? -1 : 1;
    if (number.kind == TokenKind::integer) {
        return integer_literal(number.value, number.radix, factor, arena);
    }
    if (number.kind == TokenKind::character_code) {
        std::string_view character = number.value;
        return Term::small(factor * std::int64_t{take_character(character)});
    }
    const double value = std::strtod(number.value.c_str(), nullptr);
    if (std::isinf(value) && number.value != "inf") return std::nullopt;
    return arena.real(factor * value);
}

Term text_literal(std::string_view text, DoubleQuotes form, Symbols& symbols, Arena& arena) {
    if (form == DoubleQuotes::atom) return symbols.intern(text);
    if (form == DoubleQuotes::string) return arena.string(text);
    std::vector<Term> items;
    while (!text.empty()) {
        const std::string_view before = text;
        const char32_t code = take_character(text);
        const std::string_view character = before.substr(0, before.size() - text.size());
        items.push_back(form == DoubleQuotes::codes ? Term::small(code)
                                                    : symbols.intern(character));
    }
    return arena.list(items);
}

}  // namespace semrun
