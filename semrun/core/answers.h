#pragma once

#include "semantics/program/program.h"
#include "semantics/support/json.h"
#include "semantics/syntax/syntax.h"

// Queries, answers and errors as text.
namespace semrun {

/// The query's variables that do not begin with `_`, each with its value as `writeq` writes it.
using Substitution = std::vector<std::pair<std::string, std::string>>;

/// `priority` is that of the place where a value is to stand.
Substitution spell_answer(const Clause& query, Term answer, const Syntax& syntax,
                          int priority = 1200);
/// `M = z, N = s(z)`, or `true`.
std::string answer_text(const Clause& query, Term answer, const Syntax& syntax);
Json answer_json(const Clause& query, Term answer, const Syntax& syntax);

/// The goal, with the names that its variables were given.
std::string query_text(const Clause& query, const Program& program);
/// The same, under the operators that a run has left.
std::string query_text(const Clause& query, const Program& program, const Syntax& syntax);

/// The first argument of error/2, or else the ball.
std::string error_text(Term ball, const Syntax& syntax);

}  // namespace semrun
