#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "semantics/program/clause.h"
#include "semantics/terms/compactor.h"

namespace semrun {

/// The checker's own unification: Robinson's, always with the occurs check. It shares nothing with
/// that of the machines.
class Unifier {
public:
    using Mark = semrun::Mark;

    /// The heap grows by at least `garbage` bytes between two collections.
    explicit Unifier(std::size_t heap_bytes, std::size_t garbage = 0)
        : heap(heap_bytes), least_growth_(std::min(garbage, heap_bytes / 4)) {}

    /// After a failure some variables may be bound, until the next `undo`.
    bool unify(Term left, Term right);
    /// Unifies a fresh copy of the clause's head with the goal. Gives the value of each slot, or null.
    const Term* unify_head(const Clause& clause, Term goal);

    // These bind nothing.
    bool unifiable(Term left, Term right);
    bool head_unifies(const Clause& clause, Term goal);
    bool is_ground(Term term);

    Mark mark() const { return {heap.top(), trail_.size()}; }
    void undo(const Mark& mark);
    std::span<Term* const> trail() const { return trail_; }
    std::size_t bytes() const { return heap.used_bytes() + trail_.size() * sizeof(Term*); }

    /// Whether the heap has grown enough to pay for a collection.
    bool has_garbage() const { return heap.used_bytes() > collect_at_; }
    /// Frees all but what `name_roots` gives to the Compactor. They take so many bytes elsewhere.
    void collect(const std::function<void(Compactor&)>& name_roots, std::size_t bytes_of_roots);

    /// How many subterms it has visited in long walks.
    std::uint64_t work() const { return work_; }

    Arena heap;

private:
    bool take_apart(Term pattern, Term term, Term* values);
    bool unify_leaves(Term left, Term right);
    bool bind(Term variable, Term value);
    bool occurs(Term variable, Term term);
    std::size_t place_of(const Term* cell) const;
    bool is_listed(const Term* cell) const;
    void list(const Term* cell);

    /// Variables that were bound, and headers that were found to be ground.
    std::vector<Term*> trail_;
    /// A bit for each cell of the heap, or of its first part. A compound is listed only if each
    /// variable that it leads to is, bound or not. So one that is not listed occurs in none that is.
    std::vector<bool> listed_;
    std::size_t least_growth_;
    std::size_t collect_at_ = least_growth_;
    std::uint64_t work_ = 0;
    // Working space, kept between calls.
    std::vector<std::pair<Term, Term>> equations_;
    std::vector<std::pair<Term, Term>> to_build_;
    std::vector<std::pair<Term, std::uint32_t>> path_;
    std::vector<Term> visited_;
};

}  // namespace semrun
