#include "machines/shared/ranks.h"

namespace semrun {

// A term is ranked above all before it, since a new variable is often bound to an older term. What
// has the variable's own rank goes below it, since the same tail may be extended again.
void Ranks::learn(const Term* variable, const Term* term, std::span<Term* const> headers,
                  std::size_t cost) {
    // The table has to reach the top of the heap, which only as much wasted work pays for.
    wasted_ += cost;
    if (wasted_ < index(heap_.top()) - ranks_.size()) return;
    wasted_ = 0;
    const Rank own = of(variable);
    if (own != unranked && own > 0) {
        for (const Term* const header : headers) {
            if (of(header) == own) lower(header, own - 1);
        }
    }
    if (latest_ + 1 < unranked) ++latest_;
    lower(term, latest_);
}

void Ranks::follow_binding(const Term* variable) {
    const Rank own = of(variable);
    if (own != unranked && (variable->is_variable() || variable->is_compound()))
        lower(variable->cell(), own);
}

void Ranks::forget_from(const Term* top) {
    if (index(top) < ranks_.size()) ranks_.resize(index(top));
}

// It also goes through bound cells and ground compounds, which backtracking may open again. What is
// not on the heap is part of a clause, and leads to no variable.
void Ranks::lower(const Term* start, Rank rank) {
    ranks_.resize(index(heap_.top()), unranked);
    for (pending_.assign(1, start); !pending_.empty();) {
        const Term* const cell = pending_.back();
        pending_.pop_back();
        if (index(cell) >= ranks_.size() || ranks_[index(cell)] <= rank) continue;
        ranks_[index(cell)] = rank;
        if (cell->tag() == Term::Tag::header) {
            for (std::size_t i = cell->header_functor().arity(); i > 0; --i)
                pending_.push_back(cell + i);
        } else if (cell->is_variable() || cell->is_compound()) {
            pending_.push_back(cell->cell());
        }
    }
}

}  // namespace semrun
