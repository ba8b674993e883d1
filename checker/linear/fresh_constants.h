#pragma once

#include <unordered_map>
#include <utility>
#include <vector>

#include "checker/refutation/unifier.h"

namespace semrun::linear {

/// The side condition of ∀R and ∃L, for a search that leaves witnesses open. A constant is a variable
/// that is never bound. A witness is chosen below the rules that come after it, so a variable may
/// mention only the constants that lie before its *limit* on the heap. That is its own cell, until it
/// becomes part of the value of a variable with a lower limit.
class FreshConstants {
public:
    struct Mark {
        std::size_t constants, changes;
    };

    explicit FreshConstants(Unifier& unifier) : unifier_(unifier) {}

    Term make() { return constants_.emplace_back(unifier_.heap.variable()); }
    /// Whether the bindings made since then keep every constant fresh. If not, the caller is to undo.
    bool allow(const Unifier::Mark& since);

    Mark mark() const { return {constants_.size(), changes_.size()}; }
    void undo(const Mark& mark);
    std::size_t bytes() const;

private:
    bool is_constant(Term variable) const;
    const Term* limit_of(Term variable) const;
    void set_limit(Term variable, const Term* limit);

    Unifier& unifier_;
    std::vector<Term> constants_;  ///< oldest first, which is the order of their cells
    std::unordered_map<Term, const Term*, TermHash> lowered_;
    std::vector<std::pair<Term, const Term*>> changes_;  ///< with the limit before
};

}  // namespace semrun::linear
