#include "semantics/syntax/syntax_errors.h"

#include <fmt/core.h>

#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

using enum Stuck::Reason;

struct Foreign {
    std::string_view spelling;
    std::string_view advice;
};

constexpr std::string_view not_standard = "is no operator in the standard";
constexpr std::string_view no_clpfd = "belongs to constraint solving (clpfd), which semrun lacks";

/// Names that are no operators here, and that people write as if they were.
constexpr auto foreign_operators = std::to_array<Foreign>({
    {"<=", "is no operator; `less or equal` is =<"},
    {"<-", "is no operator; a rule is written Head :- Body"},
    {":", not_standard},
    {"*->", not_standard},
    {"dynamic", "is no operator in the standard; write dynamic(Name/Arity)"},
    {"discontiguous", "is no operator in the standard; write discontiguous(Name/Arity)"},
    {"initialization", "is no operator in the standard; write initialization(Goal)"},
    {"=/=", R"(is no operator; `not equal` is \= for terms and =\= for numbers)"},
    {"/=", R"(is no operator; `not equal` is \= for terms and =\= for numbers)"},
    {"<>", R"(is no operator; `not equal` is \= for terms and =\= for numbers)"},
    {"&", "is no operator; `and` is the comma"},
    {"&&", "is no operator; `and` is the comma"},

    {"#=", no_clpfd},
    {"#\\=", no_clpfd},
    {"#<", no_clpfd},
    {"#>", no_clpfd},
    {"#=<", no_clpfd},
    {"#>=", no_clpfd},
    {"ins", no_clpfd},
    {"..", no_clpfd},
});

std::string shown(const Token& token) {
    if (token.kind == TokenKind::end) return "the full stop";
    if (token.kind == TokenKind::end_of_text) return "the end of the text";
    std::string_view rest = token.text.substr(0, token.text.find('\n'));
    for (int count = 0; count < 30 && !rest.empty(); ++count) take_character(rest);
    const std::string_view kept(token.text.begin(), rest.begin());
    return fmt::format("`{}{}`", kept, kept.size() < token.text.size() ? "..." : "");
}

bool is_infix(const Token& token, const Syntax& syntax) {
    return token.is_name() && syntax.operators.find(token.atom, Fixity::infix);
}

std::optional<SyntaxError> foreign_operator(const Token& token, const Syntax& syntax) {
    if (token.kind != TokenKind::name) return std::nullopt;
    if (syntax.operators.is_operator(token.atom)) return std::nullopt;
    for (const auto& [spelling, advice] : foreign_operators) {
        if (token.text != spelling) continue;
        return SyntaxError{token.start.position, fmt::format("{} {}", shown(token), advice)};
    }
    std::string_view text = token.text;
    std::optional<std::string> slip = explain_slip(take_character(text));
    if (!slip) return std::nullopt;
    return SyntaxError{token.start.position, std::move(*slip)};
}

/// Before a clause, these signs are bullets from a slide. After a term they are linear logic's.
std::optional<SyntaxError> linear_sign(const Token& previous, const Token& token,
                                       const Syntax& syntax) {
    const bool linear = syntax.language == Language::linear;
    if (!linear && token.start.position.line > previous.stop.position.line) return std::nullopt;
    if (token.text == "•" && !is_infix(token, syntax)) {
        return SyntaxError{
            token.start.position,
            fmt::format("• is the ordered `and` of texts on linear logic; type {} instead",
                        linear ? "⊗ or a comma" : "a comma")};
    }
    const bool ends_arrow =
        previous.text == "◦" && !previous.after_layout && previous.start.position.column > 1;
    const Token& ring = ends_arrow ? previous : token;
    if (ring.text != "◦" || is_infix(ring, syntax)) return std::nullopt;
    return SyntaxError{ring.start.position,
                       fmt::format("◦ is part of a linear arrow; type o- for ◦−, and -o for −◦{}",
                                   linear ? "" : ", in a file whose name ends in .llp")};
}

std::string unbalanced(const Stuck& stuck, const Token& token) {
    if (stuck.bracket == 0) return fmt::format("{} closes nothing", shown(token));
    return fmt::format("the `{}` at {}:{} is not closed before {}", stuck.bracket,
                       stuck.bracket_position.line, stuck.bracket_position.column, shown(token));
}

std::string why_no_term(const Token& previous, const Token& token) {
    if (token.kind == TokenKind::back_quoted) return "back quotes make no term in the standard";
    if (previous.opens_arguments() && token.is(')')) {
        return "empty brackets: a name without arguments is written without them";
    }
    return fmt::format("a term is missing before {}", shown(token));
}

/// `token` follows a whole term, which ends with `previous`.
std::string why_no_continuation(const Stuck& stuck, const Token& previous, const Token& token,
                                const Syntax& syntax) {
    if (token.kind == TokenKind::end_of_text && stuck.bracket == 0) {
        return "the full stop at the end is missing";
    }
    if (token.is_last() || token.is(')') || token.is(']') || token.is('}')) {
        return unbalanced(stuck, token);
    }
    if (token.text == "=>" && is_infix(token, syntax)) {
        return "`=>` cannot follow here without brackets; `greater or equal` is >=";
    }
    if (token.text == ":-" && stuck.bracket == 0) {
        return "a second `:-` in one clause; is a `,` typed for the `.` before this clause?";
    }
    if (is_infix(token, syntax) || token.is(',') || token.is('|')) {
        return fmt::format("{} cannot follow here without brackets", shown(token));
    }
    if (token.text.starts_with('.')) return "a full stop needs a space or a line end after it";
    if (token.opens_arguments() && previous.kind == TokenKind::variable) {
        return fmt::format(
            "{} is a variable and takes no arguments; a name starts with a small "
            "letter, and call/N calls a variable",
            shown(previous));
    }
    if (token.start.position.line > previous.stop.position.line) {
        const bool new_clause = stuck.bracket == 0 && token.start.position.column == 1;
        return fmt::format("{} is missing after {}", new_clause ? "a full stop" : "a comma",
                           shown(previous));
    }
    if (token.is('(') && previous.is_name()) {
        return fmt::format("no space may stand between {} and its `(`", shown(previous));
    }
    if (previous.kind == TokenKind::quoted_name && !token.after_layout) {
        return "the quotation has ended here; a ' inside one is written ''";
    }
    if (previous.text == "//" || previous.text == "#") return "a comment starts with %";

    if (previous.text == "not") return "`not` is no operator; write \\+ Goal or not(Goal)";
    if (token.text == "!") return R"(a comma is missing before `!`; `not equal` is \= or =\=)";
    std::string_view text = token.text;
    if (classify(take_character(text)) == CharacterClass::graphic) {
        return fmt::format("{} is no operator", shown(token));
    }
    return fmt::format("an operator or a comma is missing before {}", shown(token));
}

SyntaxError explain(const Stuck& stuck, const Token& previous, const Token& token,
                    const Syntax& syntax) {
    const Position here = token.start.position;
    const Position behind = previous.stop.position;
    if (token.is_error()) return {here, token.value};
    switch (stuck.reason) {
        case number_too_large: return {here, "this float is too large"};
        case too_many_arguments: return {here, "too many arguments"};
        case priority:
        case operator_operand:
            return {previous.start.position,
                    fmt::format("the operator {} needs brackets here", shown(previous))};
        case term_expected:
            return {token.kind == TokenKind::end_of_text ? behind : here,
                    why_no_term(previous, token)};
        case cannot_continue: break;
    }
    if (auto sign = linear_sign(previous, token, syntax)) return *sign;
    for (const Token* suspect : {&token, &previous}) {
        if (auto foreign = foreign_operator(*suspect, syntax)) return *foreign;
    }
    const bool on_a_later_line = here.line > behind.line && !is_infix(token, syntax) &&
                                 (token.kind != TokenKind::punctuation || token.is('('));
    return {on_a_later_line || token.kind == TokenKind::end_of_text ? behind : here,
            why_no_continuation(stuck, previous, token, syntax)};
}

/// In a faulty term, a quotation that runs over lines most likely lacks its closing quote.
bool is_runaway_quotation(const Token& token) {
    if (token.text.find_first_of("'\"`") != 0) return false;
    const std::size_t line_end = token.text.find('\n');
    return token.kind == TokenKind::unclosed ||
           (line_end != std::string_view::npos && token.text[line_end - 1] != '\\');
}

/// Says whether a final dot came before the text ran out. A runaway quotation ends with its line,
/// and may have swallowed that dot.
bool skip_to_final_dot(Lexer& lexer) {
    while (true) {
        const Token& token = lexer.take();
        if (token.is_last()) return token.kind == TokenKind::end;
        if (!is_runaway_quotation(token)) continue;
        const std::string_view line = token.text.substr(0, token.text.find('\n'));
        lexer.move_to(lexer.advanced(token.start, line.size()));
        if (line[line.find_last_not_of(" \t")] == '.') return true;
    }
}

SyntaxError unclosed(const Token& quotation) {
    return {quotation.start.position,
            fmt::format("the quote {} is not closed", quotation.text.front())};
}

}  // namespace

SyntaxError diagnose_and_recover(const Stuck& stuck, TextCursor start, Lexer& lexer,
                                 const Syntax& syntax) {
    const std::size_t obstacle = lexer.peek().start.offset;
    Token previous;
    previous.start = previous.stop = start;
    lexer.move_to(start);
    while (lexer.peek().start.offset < obstacle && !is_runaway_quotation(lexer.peek())) {
        previous = lexer.take();
    }
    const Token& token = lexer.peek();
    SyntaxError error =
        is_runaway_quotation(token) ? unclosed(token) : explain(stuck, previous, token, syntax);
    error.incomplete = !skip_to_final_dot(lexer);
    return error;
}

}  // namespace semrun
