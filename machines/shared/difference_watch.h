#pragma once

#include <unordered_map>
#include <vector>

#include "machines/shared/bindings.h"

namespace semrun {

/// Finds a violated goal in an open list of dif/2 goals, without going over the list each time.
///
/// The sides of a goal cannot become the same until a variable is bound at the first place where
/// they differ. So the goal watches those variables, and the trail tells when to look at it again.
/// It keeps its earlier watches too, for when the bindings are undone.
class DifferenceWatch {
public:
    explicit DifferenceWatch(Bindings& bindings) : bindings_(bindings) {}

    bool any_violated(Term list);
    /// The variable that ends the list.
    Term end_of(Term list);
    std::size_t bytes() const;

private:
    /// A moment at which no goal was violated, and each had its watches.
    struct Look {
        Mark at;
        std::size_t watches;
        Term end;
    };
    struct Watch {
        const Term* variable;
        Term goal;
        std::size_t previous;  ///< on the same variable
    };
    static constexpr std::size_t no_watch = ~std::size_t{0};

    void forget_what_is_undone(Term list);
    std::vector<Term> woken_since(const Mark& mark) const;
    /// False if its sides are the same.
    bool watch_goal(Term goal);
    void watch_variable(Term variable, Term goal);

    Bindings& bindings_;
    Term list_;
    std::vector<Look> looks_;
    std::vector<Watch> watches_;
    std::unordered_map<const Term*, std::size_t> newest_;  ///< of `watches_`, by variable
    /// No newer cell is watched. Most cells that get bound are newer, and need no look-up.
    const Term* highest_ = nullptr;
};

}  // namespace semrun
