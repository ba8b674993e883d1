#pragma once

#include <algorithm>
#include <functional>
#include <limits>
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
    bool unify(Term left, Term right) {
        left = left.deref();
        right = right.deref();
        if (left == right) return true;
        return left.is_compound() && right.is_compound() ? unify_compounds(left, right)
                                                         : unify_leaves(left, right);
    }
    /// Unifies a fresh copy of the clause's head with the goal. Gives the value of each slot, or null.
    const Term* unify_head(const Clause& clause, Term goal);

    // These bind nothing.
    bool unifiable(Term left, Term right);
    bool head_unifies(const Clause& clause, Term goal);
    bool is_ground(Term term);

    Mark mark() const { return {heap.top(), trail_.size()}; }
    void undo(Mark mark);
    std::span<Term* const> trail() const { return trail_; }
    std::size_t bytes() const {
        constexpr std::size_t with_its_watchers = 3 * sizeof(Moment);
        return heap.used_bytes() + trail_.size() * sizeof(Term*) + ranks_.size() * sizeof(Rank) +
               moments_.size() * with_its_watchers;
    }

    /// Unlike a mark, it can be asked about after the search has gone back past it.
    struct Moment {
        std::size_t trail, place;
        std::uint64_t serial;
    };
    Moment now();
    /// Whether the bindings of that moment are all still there, and no term has moved.
    bool stands(const Moment& moment) const {
        return moment.place < moments_.size() && moments_[moment.place].serial == moment.serial;
    }

    /// Whether the heap has grown enough to pay for a collection.
    bool has_garbage() const { return heap.used_bytes() > collect_at_; }
    /// Frees all but what `name_roots` gives to the Compactor. They take so many bytes elsewhere.
    void collect(const std::function<void(Compactor&)>& name_roots, std::size_t bytes_of_roots);

    /// How many subterms it has visited in long walks.
    std::uint64_t work() const { return work_; }

    Arena heap;

private:
    friend class Rewind;

    using Rank = std::uint32_t;
    static constexpr Rank unranked = std::numeric_limits<Rank>::max();

    static void take_back(Term* trailed);
    bool take_apart(Term pattern, Term term, Term* values, int levels);
    bool unify_compounds(Term left, Term right);
    bool unify_leaves(Term left, Term right);
    bool bind(Term variable, Term value);
    bool occurs(Term variable, Term term);
    bool finds(Term variable, Term compound, Rank least);
    void mark_if_ground(Term compound);
    void rank_anew(Term compound, Rank ceiling);
    Rank lower_chain(const Term& cell, Rank rank);
    void sink(Term ground);
    std::size_t place_of(const Term* cell) const;
    bool is_on_heap(const Term* cell) const { return place_of(cell) < place_of(heap.top()); }
    Rank rank_of(const Term* cell) const;
    Rank rank_of_variable(Term variable) const;
    void lower(const Term* cell, Rank rank);

    /// Variables that were bound, and headers that were found to be ground.
    std::vector<Term*> trail_;
    /// For the first cells of the heap. A compound's rank is at least that of each variable that it
    /// leads to, bound or not. So a variable occurs in no compound of a lower rank than its own.
    /// A binding to a term that is marked as ground is exempt: it is undone before the mark is.
    std::vector<Rank> ranks_;
    Rank highest_ = unranked / 2;
    std::uint64_t lowerings_ = 0;
    std::vector<Moment> moments_;  ///< those that stand
    std::uint64_t serial_ = 0;
    std::size_t least_growth_;
    std::size_t collect_at_ = least_growth_;
    std::uint64_t work_ = 0;
    // Working space, kept between calls.
    std::vector<std::pair<Term, Term>> equations_;
    std::vector<std::pair<Term, Term>> to_build_;
    std::vector<std::pair<Term, std::uint32_t>> path_;
    std::vector<Term> visited_;
    std::vector<Term> sinking_;
};

/// While it lives, the terms that are older than a mark look as they did at that mark.
class Rewind {
public:
    Rewind(Unifier& unifier, const Unifier::Mark& mark);
    Rewind(const Rewind&) = delete;
    Rewind& operator=(const Rewind&) = delete;
    ~Rewind();

private:
    Unifier& unifier_;
    std::uint64_t lowerings_;
    std::vector<std::pair<Term*, Term>> hidden_;
};

}  // namespace semrun
