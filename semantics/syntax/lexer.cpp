#include "semantics/syntax/lexer.h"

#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {

void Lexer::move_to(TextCursor cursor) {
    taken_ = scanned_ = cursor;
    count_ = 0;
}

TextCursor Lexer::advanced(TextCursor cursor, std::size_t bytes) const {
    for (const char byte : text_.substr(cursor.offset, bytes)) {
        if (byte == '\n') {
            cursor.position = {cursor.position.line + 1, 1};
        } else if (!is_continuation_byte(byte)) {
            ++cursor.position.column;
        }
    }
    cursor.offset += bytes;
    return cursor;
}

void Lexer::scan(Token& token) {
    const std::size_t before = scanned_.offset;
    skip_layout();
    const std::string_view rest = text_.substr(scanned_.offset);
    std::optional<Lexeme> mixed = mixed_name(rest);
    static_cast<Lexeme&>(token) = mixed ? *mixed : scan_token(rest, syntax_.flags.dialect);
    token.after_layout = scanned_.offset != before;
    token.start = scanned_;
    token.stop = scanned_ = advanced(scanned_, token.text.size());
    if (token.is_name()) {
        token.atom =
            syntax_.symbols.intern(token.kind == TokenKind::name ? token.text : token.value);
    }
}

void Lexer::skip_layout() {
    while (true) {
        scanned_ = advanced(scanned_, scan_layout(text_.substr(scanned_.offset)));
        std::string_view rest = text_.substr(scanned_.offset);
        if (rest.empty() || syntax_.flags.dialect == Dialect::iso) return;
        if (classify(take_character(rest)) != CharacterClass::odd_space) return;
        if (!odd_space_) odd_space_ = scanned_.position;
        scanned_ = advanced(scanned_, text_.size() - rest.size() - scanned_.offset);
    }
}

std::optional<Lexeme> Lexer::mixed_name(std::string_view rest) const {
    for (const std::string& name : syntax_.mixed_names) {
        if (rest.starts_with(name) && scan_layout(rest.substr(name.size())) > 0) {
            return Lexeme{TokenKind::name, rest.substr(0, name.size())};
        }
    }
    return std::nullopt;
}

}  // namespace semrun
