#include "semantics/syntax/tokens.h"

#include <fmt/core.h>

#include <algorithm>
#include <boost/spirit/home/x3.hpp>
#include <optional>

#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

namespace x3 = boost::spirit::x3;
using Class = CharacterClass;

/// One UTF-8 character of some classes. X3's own classes know ASCII only.
template <Class... Kinds>
struct Character : x3::parser<Character<Kinds...>> {
    using attribute_type = x3::unused_type;
    static constexpr bool has_attribute = false;

    bool parse(const char*& first, const char* last, const auto&, auto&, auto&) const {
        std::string_view rest(first, last);
        if (rest.empty()) return false;
        const Class kind = classify(take_character(rest));
        if (((kind != Kinds) && ...)) return false;
        first = rest.data();
        return true;
    }
};

constexpr auto byte = x3::standard::char_;
constexpr auto decimal = byte('0', '9');
constexpr Character<Class::layout> space;
constexpr Character<Class::small, Class::capital, Class::digit> alphanumeric;
constexpr Character<Class::graphic> graphic;

constexpr auto line_comment = '%' >> *~byte('\n');
constexpr auto block_comment = x3::lit('/') >> '*' >> *(byte - (x3::lit('*') >> '/')) >> '*' >> '/';
constexpr auto layout = *(space | line_comment | block_comment);
constexpr auto end_token = '.' >> &(space | Character<Class::odd_space>{} | '%' | x3::eoi);
constexpr auto fraction = '.' >> +decimal;
constexpr auto exponent = (x3::lit('e') | 'E') >> -(x3::lit('+') | '-') >> +decimal;
constexpr auto digit_groups = +('_' >> +decimal);
constexpr auto swi_digit_groups = +((x3::lit('_') | ' ') >> +decimal);

int digit_value(char c) {
    if (c >= '0' && c <= '9') return c - '0';
    if (c >= 'a' && c <= 'z') return c - 'a' + 10;
    return c >= 'A' && c <= 'Z' ? c - 'A' + 10 : 36;
}

class Scanner {
public:
    Scanner(std::string_view text, Dialect dialect)
        : text_(text),
          rest_(text),
          relaxed_(dialect != Dialect::iso),
          swi_(dialect == Dialect::swi) {}

    bool take(const auto& rule) {
        const char* first = rest_.data();
        const char* const last = first + rest_.size();
        if (!x3::parse(first, last, rule)) return false;
        rest_ = {first, last};
        return true;
    }
    std::string_view taken() const { return text_.substr(0, text_.size() - rest_.size()); }

    Lexeme token() {
        if (rest_.empty()) return finish(TokenKind::end_of_text);
        if (take(&decimal)) return number();
        if (take(end_token)) return finish(TokenKind::end);
        if (rest_.starts_with("/*")) {
            take(*byte);
            return finish(TokenKind::unclosed, "this comment is never closed by */");
        }
        const char32_t first = take_character(rest_);
        switch (classify(first)) {
            case Class::small: take(*alphanumeric); return finish(TokenKind::name);
            case Class::capital: take(*alphanumeric); return finish(TokenKind::variable);
            case Class::graphic: take(*graphic); return finish(TokenKind::name);
            case Class::solo: return finish(TokenKind::name);
            case Class::punctuation: return punctuation(static_cast<char>(first));
            default: return finish(TokenKind::error, explain_illegal(first));
        }
    }

private:
    Lexeme finish(TokenKind kind, std::string value = {}, int radix = 10) const {
        return {kind, taken(), std::move(value), radix};
    }

    static std::string explain_illegal(char32_t character) {
        const auto code = static_cast<std::uint32_t>(character);
        if (classify(character) == Class::odd_space) {
            return fmt::format("U+{:04X} is a non-breaking or invisible space", code);
        }
        return explain_slip(character).value_or(
            fmt::format("the character U+{:04X} cannot stand here", code));
    }

    Lexeme punctuation(char first) {
        switch (first) {
            case '\'': return quotation(first, TokenKind::quoted_name);
            case '"': return quotation(first, TokenKind::double_quoted);
            case '`': return quotation(first, TokenKind::back_quoted);
            default: return finish(TokenKind::punctuation);
        }
    }

    // Numbers (6.4.4 and 6.4.5).

    Lexeme number() {
        take(+decimal);
        if (std::optional<Lexeme> special = prefixed_integer()) return std::move(*special);
        if (relaxed_) swi_ ? take(swi_digit_groups) : take(digit_groups);
        bool real = take(fraction);
        if (real && relaxed_ && take(x3::lit("Inf"))) return finish(TokenKind::real, "inf");
        if (real && relaxed_ && take(x3::lit("NaN"))) return finish(TokenKind::real, "nan");
        if (real || relaxed_) real = take(exponent) || real;
        std::string digits(taken());
        std::erase_if(digits, [](char c) { return c == '_' || c == ' '; });
        return finish(real ? TokenKind::real : TokenKind::integer, std::move(digits));
    }

    /// Where the rest does not fit, the number is just the digits so far.
    std::optional<Lexeme> prefixed_integer() {
        const std::string_view prefix = taken();
        if (rest_.empty() || prefix.size() > 2) return std::nullopt;
        if (prefix == "0") {
            switch (rest_.front()) {
                case '\'': return character_code();
                case 'b': return integer_in(2);
                case 'o': return integer_in(8);
                case 'x': return integer_in(16);
                default: return std::nullopt;
            }
        }
        if (!relaxed_ || rest_.front() != '\'') return std::nullopt;
        const int radix = std::stoi(std::string(prefix));
        return radix >= 2 && radix <= 36 ? integer_in(radix) : std::nullopt;
    }

    std::optional<Lexeme> integer_in(int radix) {
        const std::string_view before = rest_;
        rest_.remove_prefix(1);
        const std::string_view digits = take_digits(radix);
        if (!digits.empty()) return finish(TokenKind::integer, std::string(digits), radix);
        rest_ = before;
        return std::nullopt;
    }

    std::string_view take_digits(int radix, std::size_t most = std::string_view::npos) {
        const std::string_view room = rest_.substr(0, most);
        const auto is_digit = [&](char c) { return digit_value(c) < radix; };
        const std::string_view digits(room.begin(), std::ranges::find_if_not(room, is_digit));
        rest_.remove_prefix(digits.size());
        return digits;
    }

    std::optional<Lexeme> character_code() {
        const std::string_view before = rest_;
        rest_.remove_prefix(1);
        std::string value;
        if (take('\'')) {
            if (take('\'') || relaxed_) value = "'";
        } else if (!rest_.empty()) {
            quoted_character(value);
        }
        if (!fault_.empty()) return finish(TokenKind::error, fault_);
        if (!value.empty()) return finish(TokenKind::character_code, std::move(value));
        rest_ = before;
        return std::nullopt;
    }

    // Quotations (6.4.2).

    Lexeme quotation(char quote, TokenKind kind) {
        std::string value;
        for (int breaks = 0; !rest_.empty();) {
            if (take(quote)) {
                if (!take(quote)) {
                    return fault_.empty() ? finish(kind, std::move(value))
                                          : finish(TokenKind::error, fault_);
                }
                value += quote;
            } else if (rest_.front() == '\n' && (!relaxed_ || ++breaks > most_line_breaks)) {
                break;
            } else {
                quoted_character(value);
            }
        }

        return finish(TokenKind::unclosed, "this quotation is not closed");
    }

    void quoted_character(std::string& value) {
        const char32_t character = take_character(rest_);
        if (character == '\\') return escape(value);
        if (!relaxed_ && (character < ' ' || character == 0x7F)) {
            fault("a control character in quotes must be an escape, such as \\t");
        }
        append_character(value, character);
    }

    void escape(std::string& value) {
        constexpr std::string_view letters = "abfnrtv\\'\"`";
        constexpr std::string_view meanings = "\a\b\f\n\r\t\v\\'\"`";
        if (rest_.empty()) return;
        if (digit_value(rest_.front()) < 8) return numeric_escape(8, value);
        const char32_t letter = take_character(rest_);
        if (letter == 'x') return numeric_escape(16, value);
        const std::size_t index =
            std::ranges::find(letters, letter, [](char c) { return static_cast<char32_t>(c); }) -
            letters.begin();
        if (index < letters.size()) return value.push_back(meanings[index]);
        if (relaxed_ ? relaxed_escape(letter, value) : letter == '\n') return;
        fault("unknown escape in quotes; a backslash itself is written \\\\");
    }

    bool relaxed_escape(char32_t letter, std::string& value) {
        switch (letter) {
            case 'e': value += '\033'; return true;
            case 's': value += ' '; return true;
            case 'c': return take(*space);
            case '\n': return take(*(space - '\n'));
            case 'u':
            case 'U': {
                const std::size_t count = letter == 'u' ? 4 : 8;
                const std::string_view digits = take_digits(16, count);
                append_code(digits, 16, value);
                return digits.size() == count;
            }
            default: return false;
        }
    }

    void numeric_escape(int radix, std::string& value) {
        append_code(take_digits(radix), radix, value);
        if (!take('\\') && !relaxed_) fault("a numeric escape ends with a backslash, as \\x41\\");
    }

    void append_code(std::string_view digits, int radix, std::string& value) {
        constexpr int too_large = 0x110000;
        int code = 0;
        for (const char c : digits) code = std::min(code * radix + digit_value(c), too_large);
        if (digits.empty() || !is_character_code(code)) return fault("this escape is no character");
        append_character(value, static_cast<char32_t>(code));
    }

    /// Scanning goes on to the end of the token, so that reading can resume behind it.
    void fault(std::string_view message) {
        if (fault_.empty()) fault_ = message;
    }

    /// More than this in a quotation, and its closing quote is taken to be missing.
    static constexpr int most_line_breaks = 50;

    std::string_view text_;
    std::string_view rest_;
    bool relaxed_;
    bool swi_;
    std::string fault_;
};

}  // namespace

std::size_t scan_layout(std::string_view text) {
    const char* first = text.data();
    x3::parse(first, text.data() + text.size(), layout);
    return static_cast<std::size_t>(first - text.data());
}

Lexeme scan_token(std::string_view text, Dialect dialect) { return Scanner(text, dialect).token(); }

}  // namespace semrun
