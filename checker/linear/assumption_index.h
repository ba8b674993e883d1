#pragma once

#include <cstdint>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "checker/linear/branch.h"

namespace semrun::linear {

/// Stores and moves the assumptions of a branch, and finds them again by the predicates and first
/// arguments of their heads. A program that keeps its state in resources uses up one at each turn, so
/// looking through them all would take quadratic time.
class AssumptionIndex {
public:
    AssumptionIndex(const Signature& signature, Branch& branch)
        : signature_(signature), branch_(branch) {}

    Stored store(const Formula& formula, Depth depth);
    void move(Stored which, Depth depth);
    /// Newest first, and each once: among them is every member of Γ and Δ with a head that unifies.
    std::vector<Stored> candidates(Term atom) const;

    std::size_t mark() const { return toggled_.size(); }
    /// To go with `Branch::restore`.
    void undo(std::size_t mark);
    std::size_t bytes() const;

private:
    /// A predicate, and the root of a first argument.
    using Key = std::pair<std::uint64_t, std::uint64_t>;
    using Entry = std::tuple<Depth, Key, Stored>;

    void toggle(Stored which);
    void toggle(const Entry& entry);

    const Signature& signature_;
    Branch& branch_;
    std::vector<std::set<Key>> keys_;  ///< of each assumption, as it was when it was stored
    std::set<Entry> entries_;
    std::vector<Entry> toggled_;
};

}  // namespace semrun::linear
