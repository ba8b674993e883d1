#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "semantics/terms/flags.h"

// The tokens of ISO 6.4, one at a time and without context.
namespace semrun {

enum class TokenKind : std::uint8_t {
    name,
    quoted_name,
    variable,
    integer,
    character_code,  ///< `0'a`
    real,
    double_quoted,
    back_quoted,
    punctuation,
    end,  ///< the final dot
    end_of_text,
    error,
    unclosed,  ///< an error too: a quotation or a comment
};

struct Lexeme {
    TokenKind kind = TokenKind::end_of_text;
    /// As it was written.
    std::string_view text = {};
    /// What is quoted, the digits of a number, or what is wrong.
    std::string value = {};
    int radix = 10;

    bool is_number() const { return kind >= TokenKind::integer && kind <= TokenKind::real; }
};

/// The length of the white space and the closed comments at the start of `text`.
std::size_t scan_layout(std::string_view text);
/// The token at the very start of `text`. It is empty only at the end of the text.
Lexeme scan_token(std::string_view text, Dialect dialect);

}  // namespace semrun
