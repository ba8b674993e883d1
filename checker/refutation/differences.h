#pragma once

#include <memory>
#include <span>
#include <unordered_map>
#include <vector>

#include "checker/refutation/unifier.h"

namespace semrun {

/// The dif/2 goals of a branch that had to wait.
class Differences {
public:
    explicit Differences(Unifier& unifier, std::vector<Term> goals = {})
        : unifier_(&unifier), goals_(std::move(goals)) {}

    /// False if the two sides are the same.
    bool add(Term goal);
    /// Whether none has the same term on both sides.
    bool hold() const { return goals_.empty() || !find_violation(); }
    /// Whether the terms unify in a way that these allow. Binds nothing.
    bool allow(Term left, Term right) const;
    /// Those after the first so many whose sides may still become the same.
    std::vector<Term> open(std::size_t after = 0) const;

    std::span<const Term> all() const { return goals_; }
    std::size_t size() const { return goals_.size(); }
    void keep_first(std::size_t count) {
        if (count < goals_.size()) drop_from(count);
    }
    void keep(Compactor& compactor) {
        for (Term& goal : goals_) compactor.keep(goal);
    }
    /// How often `hold` has compared the sides of a goal.
    std::uint64_t comparisons() const { return memo_ ? memo_->comparisons : 0; }

private:
    /// The sides of a goal stay apart until a variable is bound where they first differ. So `hold`
    /// compares only the goals that are new, or that wait on a variable which was bound since it last
    /// found all apart.
    struct Memo {
        struct Success {
            Unifier::Moment moment;
            std::size_t goals, waits;
        };
        std::vector<Success> successes;
        std::unordered_map<const Term*, std::vector<Term>> waiting_on;
        std::vector<const Term*> waits;  ///< the keys, in the order in which each got a goal
        /// No key is newer. Most cells that get bound are, and need no look-up.
        const Term* highest = nullptr;
        std::uint64_t comparisons = 0;
    };

    bool find_violation() const;
    const Memo::Success* last_success() const;
    bool is_apart(Term goal) const;
    void drop_from(std::size_t first);

    Unifier* unifier_;
    std::vector<Term> goals_;
    mutable std::unique_ptr<Memo> memo_;
};

}  // namespace semrun
