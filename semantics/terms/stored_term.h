#pragma once

#include <vector>

#include "semantics/terms/arena.h"

namespace semrun {

/// A copy of a term that owns its cells, with slots 0, 1, … for its variables in order of first
/// appearance. It keeps sharing and cycles, and every ground compound in a finite one says so.
class StoredTerm {
public:
    StoredTerm() = default;
    /// Slots in `term` count as variables. `variables`, if given, receives the variable that each
    /// slot stands for.
    explicit StoredTerm(Term term, std::vector<Term>* variables = nullptr);
    StoredTerm(StoredTerm&&) = default;
    StoredTerm& operator=(StoredTerm&&) = default;

    Term term() const { return root_; }
    std::uint32_t slots() const { return slots_; }
    std::size_t bytes() const { return sizeof(StoredTerm) + cells_.capacity() * sizeof(Term); }

    /// A copy with fresh variables, which shares nothing with this one.
    Term instantiate(Arena& arena) const { return instantiate(arena.variables(slots_), arena); }
    /// The same, with `values` for the slots.
    Term instantiate(std::span<const Term> values, Arena& arena) const;

private:
    std::vector<Term> cells_;
    Term root_;
    std::uint32_t slots_ = 0;
};

/// A copy in `arena` with fresh variables.
inline Term copy_term(Term term, Arena& arena) { return StoredTerm(term).instantiate(arena); }

/// `pattern` with `values` for its slots. The result shares the pattern's ground parts. The pattern
/// is walked as a tree, so it is to be part of a clause that was read, or of one like it.
Term substitute(Term pattern, const Term* values, Arena& arena);

}  // namespace semrun
