#include "semantics/syntax/parser.h"

#include <algorithm>

#include "semantics/syntax/priorities.h"

namespace semrun {
namespace {

using enum Stuck::Reason;

/// In the standard, an atom that is an operator can be no operand (6.3.1.3).
constexpr int lone_operator = 1201;

bool ends_term(const Token& token) {
    return token.is_last() || (token.kind == TokenKind::punctuation && !token.is('(') &&
                               !token.is('[') && !token.is('{'));
}

}  // namespace

void Parser::parse(ReadTerm& result, Arena& arena) {
    result_ = &result;
    arena_ = &arena;
    context_ = {term_limit, Separators::none};
    open_.clear();
    operands_.clear();
    starts_.clear();
    if (!variable_index_.empty()) variable_index_ = decltype(variable_index_){};
    for (bool have_operand = false;;) {
        if (!have_operand) {
            have_operand = start_operand();
        } else if (take_infix()) {
            have_operand = false;
        } else if (!take_postfix()) {
            if (open_.empty()) break;
            have_operand = close();
        }
    }
    result.term = operands_.back();
}

// Operands.

bool Parser::start_operand() {
    const Token& token = lexer_.peek();
    const Position start = token.start.position;
    if (token.is_name()) return start_name(lexer_.take().atom, start);
    if (ends_term(token) || token.is_error()) stuck(term_expected);
    if (token.kind == TokenKind::punctuation) return start_bracket(lexer_.take());
    if (token.is_number()) {
        push_number(NumberSign::plus, start);
    } else if (token.kind == TokenKind::variable) {
        push_variable(lexer_.take());
    } else if (token.kind == TokenKind::double_quoted || relaxed()) {
        const bool is_double_quoted = token.kind == TokenKind::double_quoted;
        const DoubleQuotes form =
            is_double_quoted ? syntax_.flags.double_quotes : DoubleQuotes::codes;
        push(text_literal(lexer_.take().value, form, syntax_.symbols, *arena_), start);
        if (is_double_quoted) result_->quotations.push_back({operands_.back(), start});
    } else {
        stuck(term_expected);
    }
    return true;
}

bool Parser::start_bracket(const Token& bracket) {
    const Position start = bracket.start.position;
    if (bracket.is('(')) {
        open(Open::Kind::round, {}, 0, start, {term_limit, Separators::none});
        return false;
    }
    const bool square = bracket.is('[');
    if (lexer_.peek().is(square ? ']' : '}')) {
        lexer_.take();
        return start_name(square ? known("[]") : known("{}"), start);
    }
    if (square) {
        open(Open::Kind::list, {}, 0, start, argument_context(Separators::comma_and_bar));
    } else {
        open(Open::Kind::curly, known("{}"), 0, start, {term_limit, Separators::none});
    }
    return false;
}

bool Parser::start_name(Atom name, Position start) {
    const Token& next = lexer_.peek();
    // In a linear program `!(a, b)` is of course a ⊗ b, and no term with two arguments.
    const bool of_course = name == known("!") && syntax_.language == Language::linear;
    if (next.opens_arguments() && !of_course) {
        lexer_.take();
        // SWI-Prolog lets `main()` stand for the goal `main`.
        if (relaxed() && lexer_.peek().is(')')) {
            lexer_.take();
            push(name, start);
            return true;
        }
        open(Open::Kind::arguments, name, 0, start, argument_context(Separators::comma));
        return false;
    }
    // In the standard, `- 1` is a number too; in SWI-Prolog it is -(1).
    if (name == known("-") && next.is_number() && !(relaxed() && next.after_layout)) {
        push_number(NumberSign::minus, start);
        return true;
    }
    const std::optional<Operator> prefix = syntax_.operators.find(name, Fixity::prefix);
    if (!prefix || !operand_follows(0)) {
        push_atom(name, start);
        return true;
    }
    if (prefix->priority > context_.limit && !relaxed()) stuck(priority);
    open(Open::Kind::operation, name, std::min(prefix->priority, context_.limit), start,
         {std::min(prefix->right_limit(), context_.limit), context_.separators});
    return false;
}

/// Whether an operand starts that many tokens ahead. If none does, a prefix operator before it is an
/// atom, as in `f(-)` and `- = X`, and one that is infix or postfix is the latter.
bool Parser::operand_follows(std::size_t ahead) {
    const Token& first = lexer_.peek(ahead);
    if (ends_term(first)) return false;
    if (!relaxed() || !is_infix_only(first)) return true;
    const Token& second = lexer_.peek(ahead + 1);
    const bool negative = first.atom == known("-") && second.is_number() && !second.after_layout;
    return negative || ends_term(second) || second.opens_arguments() ||
           (is_infix_only(second) && !ends_term(lexer_.peek(ahead + 2)));
}

bool Parser::is_infix_only(const Token& token) const {
    return token.is_name() && operator_at(token, Fixity::infix) &&
           !operator_at(token, Fixity::prefix);
}

void Parser::push(Term term, Position start) {
    operands_.push_back(term);
    starts_.push_back(start);
    priority_ = 0;
}

void Parser::push_atom(Atom name, Position start) {
    push(name, start);
    if (relaxed() || name == known(",") || !syntax_.operators.is_operator(name)) return;
    priority_ = lone_operator;
    const Token& next = lexer_.peek();
    if (!open_.empty() && open_.back().kind == Open::Kind::operation) stuck(operator_operand);
    if (operator_at(next, Fixity::infix)) stuck(operator_operand);
}

void Parser::push_number(NumberSign sign, Position start) {
    const std::optional<Term> number = number_literal(lexer_.peek(), sign, *arena_);
    if (!number) stuck(number_too_large);
    lexer_.take();
    push(*number, start);
}

void Parser::push_variable(const Token& token) {
    std::vector<NamedVariable>& variables = result_->variables;
    const std::size_t index =
        token.text == "_" ? variables.size()
                          : variable_index_.try_emplace(token.text, variables.size()).first->second;
    if (index == variables.size()) {
        variables.push_back({arena_->variable(), std::string(token.text), {}});
    }
    variables[index].occurrences.push_back(token.start.position);
    push(variables[index].variable, token.start.position);
}

// Operators.

std::optional<Operator> Parser::operator_at(const Token& token, Fixity fixity) const {
    const Operators& operators = syntax_.operators;
    if (token.is_name()) {
        if (token.atom == known(",") || token.atom == known("|")) return std::nullopt;
        return operators.find(token.atom, fixity);
    }
    if (token.is(',') && context_.separators == Separators::none) {
        return operators.find(known(","), fixity);
    }
    if (token.is('|') && context_.separators != Separators::comma_and_bar) {
        return operators.find(known("|"), fixity);
    }
    return std::nullopt;
}

bool Parser::fits(const Operator& op) const {
    return op.priority <= context_.limit && priority_ <= op.left_limit();
}

bool Parser::take_infix() {
    const std::optional<Operator> op = operator_at(lexer_.peek(), Fixity::infix);
    if (!op || !fits(*op)) return false;
    if (operator_at(lexer_.peek(), Fixity::postfix) && !operand_follows(1)) return false;
    lexer_.take();
    open(Open::Kind::operation, op->name, op->priority, starts_.back(),
         {op->right_limit(), context_.separators});
    --open_.back().first_operand;
    return true;
}

bool Parser::take_postfix() {
    const std::optional<Operator> op = operator_at(lexer_.peek(), Fixity::postfix);
    if (!op || !fits(*op)) return false;
    if (operator_at(lexer_.peek(), Fixity::infix) && operand_follows(1)) return false;
    lexer_.take();
    build(op->name, operands_.size() - 1, starts_.back());
    priority_ = op->priority;
    return true;
}

// Open constructs.

Parser::Context Parser::argument_context(Separators separators) const {
    return {relaxed() ? term_limit : argument_limit, separators};
}

void Parser::open(Open::Kind kind, Atom name, int priority, Position start, Context inner) {
    open_.push_back({kind, context_, name, priority, start, operands_.size()});
    context_ = inner;
}

bool Parser::close() {
    const Open top = open_.back();
    switch (top.kind) {
        using enum Open::Kind;
        case operation: build(top.name, top.first_operand, top.start); break;
        case arguments:
        case curly:
            if (!separate_or_close(top.kind == curly ? '}' : ')')) return false;
            build(top.name, top.first_operand, top.start);
            break;
        case round: separate_or_close(')'); break;
        case list:
        case list_tail:
            if (!separate_or_close(']')) return false;
            if (top.kind == list) push(known("[]"), lexer_.cursor().position);
            build_list(top.first_operand, top.start);
            break;
    }
    open_.pop_back();
    context_ = top.outer;
    priority_ = top.priority;
    return true;
}

bool Parser::separate_or_close(char closer) {
    Open::Kind& kind = open_.back().kind;
    const Token& token = lexer_.peek();
    const bool more = token.is(',') && (kind == Open::Kind::arguments || kind == Open::Kind::list);
    if (token.is('|') && kind == Open::Kind::list) {
        kind = Open::Kind::list_tail;
    } else if (!more && !token.is(closer)) {
        stuck(cannot_continue);
    }
    return lexer_.take().is(closer);
}

/// Replaces the operands from `first_operand` on by the compound that has them as arguments.
void Parser::build(Atom name, std::size_t first_operand, Position start) {
    const std::span<const Term> args = std::span(operands_).subspan(first_operand);
    if (args.size() > Functor::max_arity) stuck(too_many_arguments);
    const Term compound = arena_->compound(name, args);
    for (std::size_t i = 0; positions_ == Positions::of_subterms && i < args.size(); ++i) {
        result_->subterms.record(&compound.args()[i], starts_[first_operand + i]);
    }
    operands_.resize(first_operand);
    starts_.resize(first_operand);
    push(compound, start);
}

void Parser::build_list(std::size_t first_operand, Position start) {
    for (std::size_t item = operands_.size() - 1; item-- > first_operand;) {
        build(known("."), item, item == first_operand ? start : starts_[item]);
    }
}

void Parser::stuck(Stuck::Reason reason) const {
    const auto is_bracket = [](const Open& open) { return open.kind != Open::Kind::operation; };
    const auto bracket = std::find_if(open_.rbegin(), open_.rend(), is_bracket);
    if (bracket == open_.rend()) throw Stuck{reason};
    switch (bracket->kind) {
        case Open::Kind::curly: throw Stuck{reason, '{', bracket->start};
        case Open::Kind::list:
        case Open::Kind::list_tail: throw Stuck{reason, '[', bracket->start};
        default: throw Stuck{reason, '(', bracket->start};
    }
}

}  // namespace semrun
