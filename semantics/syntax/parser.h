#pragma once

#include <unordered_map>
#include <vector>

#include "semantics/syntax/lexer.h"
#include "semantics/syntax/literals.h"
#include "semantics/syntax/reader.h"

namespace semrun {

/// Why a term could not be read. The token in the way is the lexer's next.
struct Stuck {
    enum class Reason : std::uint8_t {
        term_expected,
        cannot_continue,
        priority,          ///< a prefix operator that binds too loosely for its place
        operator_operand,  ///< an operator that stands alone, without brackets
        number_too_large,
        too_many_arguments,
    };
    Reason reason;
    /// The innermost open bracket, or 0.
    char bracket = 0;
    Position bracket_position = {};
};

/// Operator-precedence parsing (ISO 6.3). What a recursive parser would keep on the C++ stack is in
/// `open_`, so a term may be as deep as memory allows.
class Parser {
public:
    Parser(Lexer& lexer, const Syntax& syntax, Positions positions)
        : lexer_(lexer), syntax_(syntax), positions_(positions) {}

    /// Reads the longest term that comes next into `result`. Throws Stuck.
    void parse(ReadTerm& result, Arena& arena);

private:
    /// Which of `,` and `|` end the term being read, and so are no operators in it.
    enum class Separators : std::uint8_t { none, comma, comma_and_bar };
    struct Context {
        int limit;  ///< the highest priority that the term may have
        Separators separators;
    };
    /// A construct that waits for the term being read.
    struct Open {
        enum class Kind : std::uint8_t { operation, arguments, round, curly, list, list_tail };
        Kind kind;
        Context outer;
        Atom name;
        int priority;
        Position start;
        std::size_t first_operand;
    };

    // Each of these says whether a whole operand has now been read.
    bool start_operand();
    bool start_bracket(const Token& bracket);
    bool start_name(Atom name, Position start);
    bool close();
    bool separate_or_close(char closer);

    bool operand_follows(std::size_t ahead);
    bool is_infix_only(const Token& token) const;
    bool take_infix();
    bool take_postfix();
    std::optional<Operator> operator_at(const Token& token, Fixity fixity) const;
    bool fits(const Operator& op) const;

    void open(Open::Kind kind, Atom name, int priority, Position start, Context inner);
    void push(Term term, Position start);
    void push_atom(Atom name, Position start);
    void push_number(NumberSign sign, Position start);
    void push_variable(const Token& token);
    void build(Atom name, std::size_t first_operand, Position start);
    void build_list(std::size_t first_operand, Position start);
    Context argument_context(Separators separators) const;
    bool relaxed() const { return syntax_.flags.dialect != Dialect::iso; }
    [[noreturn]] void stuck(Stuck::Reason reason) const;

    Lexer& lexer_;
    const Syntax& syntax_;
    Positions positions_;
    Arena* arena_ = nullptr;
    ReadTerm* result_ = nullptr;

    Context context_{};
    int priority_ = 0;  ///< of the last operand
    std::vector<Open> open_;
    std::vector<Term> operands_;
    std::vector<Position> starts_;  ///< of the operands
    std::unordered_map<std::string_view, std::size_t> variable_index_;
};

}  // namespace semrun
