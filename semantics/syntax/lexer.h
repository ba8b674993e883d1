#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "semantics/syntax/syntax.h"
#include "semantics/syntax/tokens.h"
#include "semantics/text/position.h"

namespace semrun {

/// A place in a text.
struct TextCursor {
    std::size_t offset = 0;
    Position position;
};

struct Token : Lexeme {
    TextCursor start, stop;
    bool after_layout = false;
    /// Of a name, quoted or not.
    Atom atom = {};

    bool is_name() const { return kind == TokenKind::name || kind == TokenKind::quoted_name; }
    bool is_error() const { return kind >= TokenKind::error; }
    bool is_last() const { return kind == TokenKind::end || kind == TokenKind::end_of_text; }
    bool is(char sign) const { return kind == TokenKind::punctuation && text.front() == sign; }
    /// `(` right after the token before it.
    bool opens_arguments() const { return is('(') && !after_layout; }
};

/// The tokens of a text, with their places and a little lookahead.
class Lexer {
public:
    Lexer(std::string_view text, const Syntax& syntax, TextCursor start)
        : text_(text), syntax_(syntax), taken_(start), scanned_(start) {}

    /// Up to three ahead. A token stays valid until four more have been taken.
    const Token& peek(std::size_t ahead = 0) {
        while (count_ <= ahead) scan(ring_[(first_ + count_++) % ring_.size()]);
        return ring_[(first_ + ahead) % ring_.size()];
    }
    const Token& take() {
        const Token& token = peek();
        taken_ = token.stop;
        first_ = (first_ + 1) % ring_.size();
        --count_;
        return token;
    }

    /// Behind the last token that was taken.
    TextCursor cursor() const { return taken_; }
    /// Goes on from there, and forgets the lookahead.
    void move_to(TextCursor cursor);
    /// The cursor that many bytes further on.
    TextCursor advanced(TextCursor cursor, std::size_t bytes) const;
    /// The first space of class `odd_space` that was taken for layout.
    std::optional<Position> odd_space() const { return odd_space_; }

private:
    void scan(Token& token);
    void skip_layout();
    std::optional<Lexeme> mixed_name(std::string_view rest) const;

    std::string_view text_;
    const Syntax& syntax_;
    TextCursor taken_, scanned_;
    std::array<Token, 8> ring_;
    std::size_t first_ = 0, count_ = 0;
    std::optional<Position> odd_space_;
};

}  // namespace semrun
