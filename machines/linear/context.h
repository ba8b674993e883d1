#pragma once

#include <set>
#include <tuple>

#include "machines/shared/collector.h"
#include "semantics/linear/signature.h"

namespace semrun::linear {

/// Assumptions are numbered from 1, in the order in which the present branch of the search made them.
enum class AssumptionId : std::uint32_t { none };

/// Where an assumption is. `!G` and the second premise of & may not see all resources, so each opens
/// a new level; Δ is what lies at the newest. The levels count up from `first`.
enum class Level : std::uint32_t { gone, reusable, first };

constexpr Level above(Level level) { return Level{static_cast<std::uint32_t>(level) + 1}; }
constexpr Level below(Level level) { return Level{static_cast<std::uint32_t>(level) - 1}; }

/// Γ and Δ, indexed by the predicates and first arguments of their heads. Changes can be undone.
class Context {
public:
    struct Mark {
        std::size_t assumptions, moves;
    };

    explicit Context(const Signature& signature) : signature_(signature) {}

    AssumptionId add(const Closure& formula, Level level);
    void move(AssumptionId id, Level level);

    AssumptionId newest() const { return AssumptionId{static_cast<std::uint32_t>(all_.size())}; }
    const Closure& formula(AssumptionId id) const { return at(id).formula; }
    Level level(AssumptionId id) const { return at(id).level; }
    /// The newest, from `from` down, that is in Γ or at the level and has a head like the atom.
    AssumptionId candidate(Term atom, Level level, AssumptionId from) const;

    Mark mark() const { return {all_.size(), moves_.size()}; }
    void undo(const Mark& mark);
    void keep(Collector& collector);
    std::size_t bytes() const;

private:
    /// A predicate, and a first argument or `every_key`.
    using Shelf = std::pair<std::uint64_t, Key>;
    using Entry = std::tuple<Level, Shelf, AssumptionId>;
    struct Assumption {
        Closure formula;
        Level level;
        std::size_t first_shelf, end_shelf;
    };
    struct Move {
        AssumptionId id;
        Level from;
    };

    const Assumption& at(AssumptionId id) const { return all_[static_cast<std::size_t>(id) - 1]; }
    void refile(AssumptionId id, Level level);
    AssumptionId newest_on(Level level, Shelf shelf, AssumptionId from) const;

    const Signature& signature_;
    std::vector<Assumption> all_;
    std::vector<Shelf> shelves_;
    std::set<Entry, std::greater<>> index_;
    std::vector<Move> moves_;
};

}  // namespace semrun::linear
