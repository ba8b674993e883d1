#pragma once

#include <optional>

#include "machines/shared/bindings.h"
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
    Term build(Arena& heap) const {
        if (term.is_slot()) return values.cell()[term.slot_index() + 1].deref();
        if (!term.is_compound() || !values) return term.deref();
        return substitute(term, values.cell() + 1, heap);
    }
};

/// Unifies the arguments of a goal with a clause's head. It finds the value of a variable at its
/// first occurrence, where no occurs check is needed, and builds only what the goal lacks.
class HeadMatcher {
public:
    HeadMatcher(Bindings& bindings, Term* values) : bindings_(bindings), values_(values) {}

    bool match_all(std::span<const Term> patterns, const Term* terms) {
        for (const Term pattern : patterns) {
            if (!match(pattern, *terms++)) return false;
        }
        return true;
    }
    /// Makes fresh variables of the slots that the head does not have.
    void finish(std::uint32_t slots) {
        for (; known_ < slots; ++known_) values_[known_] = Term::variable(&values_[known_]);
    }

private:
    [[gnu::always_inline]] bool match(Term pattern, Term term) {
        term = term.deref();
        if (pattern.is_slot()) {
            // Slots are numbered in the order in which this walk meets them.
            if (pattern.slot_index() < known_)
                return bindings_.unify(values_[pattern.slot_index()], term);
            values_[known_++] = term;
            return true;
        }
        if (pattern == term) return true;
        return pattern.known_ground() ? bindings_.unify(pattern, term)
                                      : match_compound(pattern, term);
    }
    bool match_compound(Term pattern, Term term);
    bool build(Term pattern, Term variable, Term& result);

    Bindings& bindings_;
    Term* values_;
    std::uint32_t known_ = 0;
};

/// The body of a fresh copy of the clause, if its head unifies; otherwise none.
Closure resolve_copy(Bindings& bindings, const Term* args, const Clause& clause);

/// The clause's body, if its head unifies with a goal that has these arguments; otherwise none.
inline Closure resolve(Bindings& bindings, const Term* args, const Record& record) {
    const Clause& clause = *record.clause;
    if (record.use == Record::Use::copied) return resolve_copy(bindings, args, clause);
    Term* const values = bindings.heap.allocate(clause.slots() + 1);
    *values = Term::header({known("$record"), clause.slots()});
    HeadMatcher matcher(bindings, values + 1);
    if (!matcher.match_all(clause.head().args(), args)) return {};
    matcher.finish(clause.slots());
    return {clause.body(), Term::compound(values)};
}

struct Resolvent {
    const Clause* clause = nullptr;  ///< null if no head unified
    Closure body = {};
    Mark before = {};  ///< to be saved with the clauses that are left
};

/// Resolves with the first clause of `rest` whose head unifies, and moves `rest` past it. If clauses
/// are left, the caller is to save them as an alternative.
inline Resolvent resolve_first(Bindings& bindings, const Term* args, Cursor& rest) {
    const Mark before = bindings.mark();
    Term* const boundary = bindings.boundary();
    while (rest) {
        const Record& record = *rest;
        rest.advance();
        bindings.protect(rest ? before.heap : boundary);
        const Closure body = resolve(bindings, args, record);
        if (body.term) return {record.clause, body, before};
        if (rest) bindings.undo(before);
    }
    return {};
}

/// The arguments of a plain goal, as `resolve` takes them.
inline const Term* arguments(Term goal) { return goal.args().data(); }

}  // namespace semrun
