#pragma once

#include <vector>

#include "semantics/program/clause.h"

namespace semrun {

/// The checker's own unification: Robinson's, always with the occurs check. It shares nothing with
/// that of the machines.
class Unifier {
public:
    struct Mark {
        Term* heap;
        std::size_t trail;
    };

    explicit Unifier(std::size_t heap_bytes) : heap(heap_bytes) {}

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

    /// How many subterms it has visited in long walks.
    std::uint64_t work() const { return work_; }

    Arena heap;

private:
    bool take_apart(Term pattern, Term term, Term* values);
    bool unify_leaves(Term left, Term right);
    bool bind(Term variable, Term value);
    bool occurs(Term variable, Term term);

    /// Variables that were bound, and headers that were found to be ground.
    std::vector<Term*> trail_;
    std::uint64_t work_ = 0;
    // Working space, kept between calls.
    std::vector<std::pair<Term, Term>> equations_;
    std::vector<std::pair<Term, Term>> to_build_;
    std::vector<std::pair<Term, std::uint32_t>> path_;
    std::vector<Term> visited_;
};

}  // namespace semrun
