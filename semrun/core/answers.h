#pragma once

#include "semantics/program/program.h"
#include "semantics/support/json.h"
#include "semantics/syntax/syntax.h"

// Queries, answers and errors as text.
namespace semrun {

/// The query's variables that do not begin with `_`, each with its value as `writeq` writes it.
using Substitution = std::vector<std::pair<std::string, std::string>>;

struct SpelledAnswer {
    Substitution bindings;
    std::vector<std::string> constraints;  ///< the dif/2 goals that are open
};
/// Unbound variables are `_1`, `_2`, …
SpelledAnswer spell_answer(const Clause& query, Term answer, const Syntax& syntax);
/// `M = z, N = s(z)`, or `true`. With constraints, as in `Y = f(X), dif(X,a)`, an unbound variable
/// keeps its name.
std::string answer_text(const Clause& query, Term answer, const Syntax& syntax);
/// Of the bindings.
Json bindings_json(const SpelledAnswer& answer);
/// For a list of answers: the same, with any open dif/2 goals under a key that is no variable's name.
Json answer_json(const Clause& query, Term answer, const Syntax& syntax);

/// The goal, with the names that its variables were given.
std::string query_text(const Clause& query, const Program& program);
/// The same, under the operators that a run has left.
std::string query_text(const Clause& query, const Program& program, const Syntax& syntax);

/// The first argument of error/2, or else the ball.
std::string error_text(Term ball, const Syntax& syntax);

}  // namespace semrun
