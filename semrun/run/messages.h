#pragma once

#include "machines/machine.h"
#include "semantics/support/exit_status.h"
#include "semantics/support/json.h"

// What users are told of answers and ends.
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
std::string query_text(const Clause& query, const Syntax& syntax);

/// The first argument of error/2, or else the ball.
std::string error_text(Term ball, const Syntax& syntax);
/// Why a run ended early, and what to do about it.
std::string explain(const Finish& finish, std::uint64_t steps, const Program& program);

ExitStatus exit_status(const Finish& finish, std::uint64_t answers);

}  // namespace semrun
