#include "semantics/syntax/reader.h"

#include "semantics/syntax/parser.h"
#include "semantics/syntax/syntax_errors.h"

namespace semrun {

struct Reader::State {
    State(std::string_view text, const Syntax& syntax, const ReadOptions& options)
        : syntax(syntax),
          ending(options.ending),
          lexer(text, syntax, {options.offset, options.position}),
          parser(lexer, syntax, options.positions) {}

    void take_ending() {
        if (ending == Ending::anything) return;
        const TokenKind kind = lexer.peek().kind;
        if (kind == TokenKind::end) {
            lexer.take();
        } else if (kind != TokenKind::end_of_text || ending == Ending::dot) {
            throw Stuck{Stuck::Reason::cannot_continue};
        }
    }

    const Syntax& syntax;
    Ending ending;
    Lexer lexer;
    Parser parser;
};

Reader::Reader(std::string_view text, const Syntax& syntax, const ReadOptions& options)
    : state_(std::make_unique<State>(text, syntax, options)) {}

Reader::~Reader() = default;

ReadResult Reader::next(Arena& arena) {
    Lexer& lexer = state_->lexer;
    if (lexer.peek().kind == TokenKind::end_of_text) {
        lexer.take();
        return EndOfText{};
    }
    const TextCursor start = lexer.peek().start;
    ReadTerm result;
    try {
        state_->parser.parse(result, arena);
        state_->take_ending();
    } catch (const Stuck& stuck) {
        return diagnose_and_recover(stuck, start, lexer, state_->syntax);
    }
    result.position = start.position;
    result.begin = start.offset;
    result.end = offset();
    return result;
}

std::size_t Reader::offset() const { return state_->lexer.cursor().offset; }

Position Reader::position() const { return state_->lexer.cursor().position; }

std::optional<Position> Reader::odd_space() const { return state_->lexer.odd_space(); }

ReadResult read_whole_term(std::string_view text, const Syntax& syntax, Arena& arena,
                           Positions positions) {
    Reader reader(text, syntax, {.ending = Ending::dot_or_end_of_text, .positions = positions});
    ReadResult result = reader.next(arena);
    if (!std::holds_alternative<ReadTerm>(result)) return result;
    Lexer rest(text, syntax, {reader.offset(), reader.position()});
    if (rest.peek().kind == TokenKind::end_of_text) return result;
    return SyntaxError{rest.peek().start.position, "there is more after the full stop"};
}

std::optional<Term> read_number(std::string_view text, Dialect dialect, Arena& arena) {
    text.remove_prefix(scan_layout(text));
    const NumberSign sign = text.starts_with('-') ? NumberSign::minus : NumberSign::plus;
    if (sign == NumberSign::minus || (dialect != Dialect::iso && text.starts_with('+'))) {
        text.remove_prefix(1);
        if (dialect == Dialect::iso && !text.starts_with('/'))
            text.remove_prefix(scan_layout(text));
    }
    const Lexeme token = scan_token(text, dialect);
    if (!token.is_number() || token.text.size() != text.size()) return std::nullopt;
    return number_literal(token, sign, arena);
}

}  // namespace semrun
