#pragma once

#include "semantics/terms/arena.h"

// Terms as goals (ISO 7.6.2).
namespace semrun {

/// Whether the term is one of `,` `;` `->` `*->`, whose arguments are goals of the same body.
inline bool is_connective(Term term) {
    return term.is(known(",", 2)) || term.is(known(";", 2)) || term.is(known("->", 2)) ||
           term.is(known("*->", 2));
}

/// The term with each variable `X` in the place of a goal made `call(X)`, and `|` made `;`.
/// A number in such a place is a type error.
Term as_body(Term term, Arena& arena);

/// G with the other arguments of `call(G, A1, …, An)` added.
Term with_arguments(std::span<const Term> call_args, Arena& arena);

/// The goal that `call(G, A1, …, An)` runs: G with the arguments added, as a body.
Term called_goal(std::span<const Term> call_args, Arena& arena);

/// `( call(Goal) -> fail )`
Term once_then_fail(Term goal, Arena& arena);

}  // namespace semrun
