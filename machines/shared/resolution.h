#pragma once

#include "machines/shared/database.h"
#include "semantics/terms/stored_term.h"

// Using a clause: renaming it apart and unifying its head with a goal, in one pass.
namespace semrun {

/// A term of a clause, with the values of that use of the clause. Without them, it is a plain term.
struct Closure {
    Term term;
    Term values = {};  ///< a record on the heap, with an argument for each slot

    Closure arg(std::size_t index) const { return {term.cell()[index + 1], values}; }
    /// As a plain term, dereferenced.
    [[gnu::always_inline]] Term build(Arena& heap) const { return plain(heap).deref(); }
    [[gnu::always_inline]] Term plain(Arena& heap) const {
        if (term.is_slot()) [[likely]]
            return values.cell()[std::size_t{term.slot_index()} + 1];
        if (!term.is_compound() || !values || term.known_ground()) return term;
        return substitute(term, values.cell() + 1, heap);
    }
};

/// The body of a fresh copy of the clause, if its head unifies; otherwise none.
Closure resolve_copy(Bindings& bindings, const Term* args, const Clause& clause);

/// The clause's body, if its head unifies with a goal that has these arguments; otherwise none.
[[gnu::always_inline]] inline Closure resolve_inline(Bindings& bindings, const Term* args,
                                                     const Record& record) {
    if (!record.head) return resolve_copy(bindings, args, *record.clause);
    Term* const values = bindings.heap.allocate(record.slots + 1);
    *values = Term::header({known("$record"), record.slots});
    if (!record.head->match(args, values + 1, bindings)) return {};
    return {record.body, Term::compound(values)};
}

/// The same, for callers outside a machine's inner loop.
Closure resolve(Bindings& bindings, const Term* args, const Record& record);

struct Resolvent {
    const Clause* clause = nullptr;  ///< null if no head unified
    Closure body = {};
    Mark before = {};  ///< to be saved with the clauses that are left
};

/// Resolves with the first clause of `rest` whose head unifies, and moves `rest` past it. If clauses
/// are left, the caller is to save them as an alternative.
[[gnu::always_inline]] inline Resolvent resolve_first(Bindings& bindings, const Term* args,
                                                      Cursor& rest) {
    while (rest) {
        const Record& record = *rest;
        rest.advance();
        if (!rest) {
            Closure body = resolve_inline(bindings, args, record);
            return {body.term ? record.clause : nullptr, body};
        }
        Mark before = bindings.mark();
        Term* const boundary = bindings.boundary();
        bindings.protect(before.heap);
        Closure body = resolve_inline(bindings, args, record);
        if (body.term) return {record.clause, body, before};
        bindings.undo(before);
        bindings.protect(boundary);
    }
    return {};
}

/// The arguments of a plain goal, as `resolve` takes them.
inline const Term* arguments(Term goal) { return goal.args().data(); }

}  // namespace semrun
