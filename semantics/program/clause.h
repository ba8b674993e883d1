#pragma once

#include <string>
#include <vector>

#include "semantics/syntax/named_variable.h"
#include "semantics/terms/stored_term.h"
#include "semantics/text/position.h"

namespace semrun {

/// A clause's place among those of its predicate in the program text, from 1.
enum class ClauseNumber : std::uint32_t { none };

/// `Head :- Body`, with slots for its variables. The body of a fact is `true`.
class Clause {
public:
    /// `body` is taken as it is: see `as_body`.
    Clause(Term head, Term body, const std::vector<NamedVariable>& names = {});

    Term head() const { return head_; }
    Term body() const { return body_; }
    bool is_fact() const { return body_ == known("true"); }
    std::uint32_t slots() const { return stored_.slots(); }
    /// The whole of `Head :- Body`.
    const StoredTerm& stored() const { return stored_; }
    /// By slot. One that the text does not have is called `_`.
    const std::vector<NamedVariable>& variables() const { return variables_; }

private:
    friend class Program;
    StoredTerm stored_;
    Term head_, body_;
    std::vector<NamedVariable> variables_;

public:
    ClauseNumber number = ClauseNumber::none;
    std::string label;  ///< from `% rule: NAME`; see `Program::rule_name`
    Location location;
};

/// A query is the body of a clause whose head, `'$record'(X1, …, Xn)`, lists its variables. An
/// answer is an instance of that head.
Clause make_query(Term goal, const std::vector<NamedVariable>& names = {});

}  // namespace semrun
