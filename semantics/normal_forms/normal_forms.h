#pragma once

#include "semantics/program/program.h"

// §5.2 of Frank Pfenning's "Backtracking". Both forms give the same answers in the same order, with
// cuts too.
namespace semrun {

enum class NormalForm : std::uint8_t { conjunction, disjunction };

/// The clause with exactly one premise: its goals conjoined to the right, or ⊤.
Clause conjunction_form(const Clause& clause);

/// The one clause for a procedure. Its head matches every goal, and its body has a disjunct for each
/// clause: the equations with that clause's head, then its goals. With no clause, the body is ⊥.
Clause disjunction_form(const Procedure& procedure, const Program& program);

/// The user's clauses in that form, as Prolog, with the declarations that they need. A dynamic
/// procedure keeps its clauses apart, as retract/1 and clause/2 can tell the difference.
std::string normal_text(Program& program, NormalForm form);

/// A clause or a query as Prolog, with its body also where that is `true`. `mark` is `:-` or `?-` for a query.
std::string source_text(const Clause& clause, const Syntax& syntax, Atom mark = known(":-"));

}  // namespace semrun
