#pragma once

#include <unordered_map>

#include "machines/shared/collector.h"

namespace semrun::linear {

/// The fresh constants of ∀R and ∃L, and which variables may be bound to them.
///
/// A constant is a variable that must never be bound. The *horizon* of a variable is the number of
/// constants that it may mention: those that are older, as its place on the heap tells. Once it
/// occurs in the value of a variable with a nearer horizon, it has that one.
class Eigenvariables {
public:
    struct Mark {
        std::size_t constants, narrowings;
    };

    explicit Eigenvariables(Bindings& bindings) : bindings_(bindings) {}

    Term fresh() { return constants_.emplace_back(bindings_.heap.variable()); }

    /// Whether `unify()` succeeds, with no binding beyond a horizon. If not, the caller is to undo.
    template <class Unify>
    bool permit(Unify unify) {
        if (constants_.empty()) return unify();
        Term* const boundary = bindings_.boundary();
        const std::size_t known = bindings_.trail.size();
        bindings_.protect(bindings_.heap.top());  // so that the trail shows what is bound
        const bool permitted = unify() && within_horizons(known);
        bindings_.protect(boundary);
        return permitted;
    }

    Mark mark() const { return {constants_.size(), narrowings_.size()}; }
    void undo(const Mark& mark);
    void keep(Collector& collector);
    std::size_t bytes() const;

private:
    struct Narrowing {
        Term variable;
        std::size_t from, to;
    };

    bool within_horizons(std::size_t first_binding);
    std::size_t older_constants(Term variable) const;
    bool is_constant(Term variable) const;
    std::size_t horizon(Term variable);

    Bindings& bindings_;
    std::vector<Term> constants_;  ///< oldest first
    std::vector<Narrowing> narrowings_;
    /// The latest of `narrowings_` for each variable. A collection moves variables, and empties it.
    std::unordered_map<Term, std::size_t, TermHash> narrowed_;
};

}  // namespace semrun::linear
