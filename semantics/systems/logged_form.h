#pragma once

#include <cstdint>

#include "semantics/systems/system.h"

// A second copy of each rule, which passes a log from goal to goal and adds to it what it does. The
// log is a term, so backtracking takes entries off it, and that of an answer is its derivation.
//
//     H :- C, P.        '$derive'(H, Asked, L3) :-
//                           '$let'(Use, '$record'(RuleId, Asked, X1, …, Xn)),
//                           '$note'(condition, C, Use, Asked, L0), C,
//                           '$note'(rule, [], Use, L0, L1),
//                           '$note'(judgment, P, Use, L1, L2), '$derive'(P, L2, L3).
//
// A judgment inside a side condition, as under `\+`, is left to the clauses as they were written.
namespace semrun::systems {

enum class EntryKind : std::uint8_t {
    start,
    judgment,   ///< it is to be derived next
    condition,  ///< it is to be tried next
    rule,       ///< it applies: its head fits, and the conditions before its first premise hold
};

/// The goals of the logged form. A machine has to supply all but the first two.
struct Marks {
    explicit Marks(Symbols& symbols);

    Functor start;  ///< of a query
    Functor derive;
    Functor let;  ///< binds a fresh variable
    Functor note;
    Functor done;  ///< of the whole log
    /// The two inquiries, with their entry for a third argument.
    Functor definition, program_clause;
};

/// Adds those clauses to the system's program, and gives each rule its readings. Throws InputError.
void add_logged_form(System& system);

}  // namespace semrun::systems
