#pragma once

#include <limits>
#include <span>
#include <vector>

#include "semantics/terms/arena.h"

namespace semrun {

/// What long occurs checks have learnt, so that later ones need not go over the same terms.
///
/// A cell of the heap leads only to cells of its own rank or a lower one. So a variable cannot occur
/// in a compound of lower rank than its own. A cell that no long check has met is above all others.
/// Undoing a binding leaves all this true, so ranks need no trail.
class Ranks {
public:
    using Rank = std::uint32_t;

    explicit Ranks(const Arena& heap) : heap_(heap), base_(heap.base()) {}

    Rank of(const Term* cell) const {
        return index(cell) < ranks_.size() ? ranks_[index(cell)] : unranked;
    }

    /// The variable is not in the term, as a walk through these headers and others has shown. `cost`
    /// counts their cells.
    void learn(const Term* variable, const Term* term, std::span<Term* const> headers,
               std::size_t cost);
    /// The variable has just been bound.
    void follow_binding(const Term* variable);
    /// The cells from `top` on have been freed or moved.
    void forget_from(const Term* top);

    /// No cell from here on has a rank.
    const Term* end() const { return base_ + ranks_.size(); }
    std::size_t bytes() const { return ranks_.size() * sizeof(Rank); }

private:
    static constexpr Rank unranked = std::numeric_limits<Rank>::max();

    /// Past the end, for a cell that is not on the heap.
    std::size_t index(const Term* cell) const {
        return (reinterpret_cast<std::uintptr_t>(cell) - reinterpret_cast<std::uintptr_t>(base_)) /
               sizeof(Term);
    }
    /// Leaves nothing above `rank` that the cell leads to.
    void lower(const Term* start, Rank rank);

    const Arena& heap_;
    const Term* base_;
    std::vector<Rank> ranks_;
    Rank latest_ = unranked / 2;
    std::size_t wasted_ = 0;  ///< the cost of the walks since one was learnt from
    std::vector<const Term*> pending_;
};

}  // namespace semrun
