#pragma once

#include <memory>

#include "semantics/program/program.h"

namespace semrun {

/// A generated term or goal, as a value that is easy to change. It is never more than a few levels deep.
struct Node {
    enum class Kind : std::uint8_t { variable, integer, string, callable };

    Kind kind = Kind::callable;
    int number = 0;              ///< the integer, or which variable of its clause
    std::string_view name = {};  ///< one of `vocabulary`, or the text of a string
    std::vector<Node> args = {};

    static Node variable(int index) { return {Kind::variable, index}; }
    static Node integer(int value) { return {Kind::integer, value}; }
    static Node string(std::string_view text) { return {Kind::string, 0, text}; }
    static Node of(std::string_view name, std::vector<Node> args = {}) {
        return {Kind::callable, 0, name, std::move(args)};
    }

    bool is(std::string_view wanted, std::size_t arity) const {
        return kind == Kind::callable && name == wanted && args.size() == arity;
    }
    /// Whether that argument of this goal is a goal too.
    bool has_goal_at(std::size_t index) const;
    bool operator==(const Node&) const = default;
};

inline constexpr int variables_in_a_clause = 6;

struct CaseClause {
    Node head;
    Node body;
};

/// How much of Prolog a case uses.
enum class Fragment : std::uint8_t {
    pure,
    everyday,    ///< also the built-ins that the machines without cut take
    stratified,  ///< no function symbols, and no recursion through a negation: it has one model
    fact,        ///< one call of a function, and no program
    cuts,        ///< also `!`, once/1 and call/1, but no test outside logic
    control,     ///< all control constructs, and some built-ins
};

struct Case {
    Fragment fragment = Fragment::pure;
    std::vector<CaseClause> clauses = {};
    Node query = {};
    /// For a query `s = t`: a term for each variable, which is meant to unify the two. For a
    /// fact: one that makes an instance of it.
    std::vector<Node> unifier = {};
    Dialect dialect = Dialect::relaxed;
};

/// A case as the machines take it. The names of all cases are the same atoms, so that answers to
/// different cases can be compared.
struct Instance {
    /// With `kin`, the program has its symbols.
    explicit Instance(const Case& source, const Syntax* kin = nullptr);

    /// As a Prolog file that other systems load too.
    std::string program_text() const;
    std::string query_text() const;

    Program program;
    Clause query;
};

Term build(const Node& node, std::span<const Term> variables, Symbols& symbols, Arena& arena);

/// With `true` for each cut, and call/1 for once/1.
Case without_cuts(Case source);
/// Cases with a clause or a goal dropped, or a term replaced by a part of it.
std::vector<Case> shrink(const Case& source);

}  // namespace semrun
