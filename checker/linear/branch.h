#pragma once

#include <variant>

#include "checker/linear/sequent_proof.h"
#include "checker/refutation/unifier.h"
#include "semantics/linear/formula.h"

namespace semrun::linear {

/// A list whose links lie on the unifier's heap, and go when that is undone.
template <class Item>
struct Link {
    Item item;
    const Link* next;
    std::size_t length;
};
template <class Item>
using List = const Link<Item>*;

template <class Item>
std::size_t length(List<Item> list) {
    return list != nullptr ? list->length : 0;
}

/// A member of Ω, Γ or Δ, or the clause in focus.
struct Named {
    Formula formula;
    Hypothesis name;
};

/// The place of an assumption among those of its branch, from 0.
enum class Stored : std::uint32_t {};

/// Where an assumption is: nowhere once it is used or out of scope, or in Γ, or else in the Δ that so
/// many `!` and strict second premises lie around, counted from `outermost`.
enum class Depth : std::uint32_t { nowhere, gamma, outermost };

constexpr Depth deeper(Depth depth, int by) {
    return Depth{static_cast<std::uint32_t>(static_cast<int>(depth) + by)};
}

/// The open premise that the next step is about: Ω → G, or [D] → P.
struct Premise {
    Formula goal;
    List<Named> pending = nullptr;
    std::optional<Named> focus = {};
};

struct Consumption {
    List<Stored> used = nullptr;  ///< latest first
    bool slack = false;           ///< of the proof since the innermost assumption, & or ⊕L
};

// What waits for a premise to be proved, beside other premises.
struct ScopeEnd {
    Stored assumption;
    bool slack_before;
};
struct OtherPremise {
    Formula goal;
    List<Named> pending;
    std::size_t shared;  ///< how many assumptions were made before the first premise
    Consumption before;
};
struct Comparison {
    Consumption first;  ///< by the first premise alone
    bool slack_before;
};
struct BangEnd {
    bool slack_before;
};
using Waiting = std::variant<Formula, ScopeEnd, OtherPremise, Comparison, BangEnd>;

/// A branch of a search, which can be taken back to an earlier state. It knows no rule. Replay and the
/// refuter each have their own, and only replay gives names and keeps a proof.
class Branch {
public:
    struct Assumption {
        Named named;
        Depth depth;
    };
    /// All that a step may change in place. It is cheap to copy.
    struct Registers {
        std::optional<Premise> premise;  ///< none if the last one is proved
        List<Waiting> waiting = nullptr;
        Consumption consumption;
        Depth depth = Depth::outermost;  ///< of Δ
        std::uint32_t names = 0;
    };
    struct Snapshot {
        Registers registers;
        Unifier::Mark bindings;
        std::size_t assumptions, moves, steps;
    };

    explicit Branch(std::size_t memory, std::size_t garbage = 0) : unifier(memory, garbage) {}

    template <class Item>
    List<Item> cons(const Item& item, List<Item> next) {
        static_assert(std::is_trivially_destructible_v<Item>);
        constexpr std::size_t cells = (sizeof(Link<Item>) + sizeof(Term) - 1) / sizeof(Term);
        return new (unifier.heap.allocate(cells)) Link<Item>{item, next, length(next) + 1};
    }
    void wait(const Waiting& waiting) { now.waiting = cons(waiting, now.waiting); }
    Hypothesis fresh_name() { return Hypothesis{++now.names}; }

    const std::vector<Assumption>& assumptions() const { return assumptions_; }
    const Assumption& operator[](Stored which) const {
        return assumptions_[static_cast<std::size_t>(which)];
    }
    Stored store(const Named& named, Depth depth) {
        assumptions_.push_back({named, depth});
        return Stored{static_cast<std::uint32_t>(assumptions_.size() - 1)};
    }
    void move(Stored which, Depth depth) {
        moves_.emplace_back(which, (*this)[which].depth);
        assumptions_[static_cast<std::size_t>(which)].depth = depth;
    }

    Snapshot snapshot() const {
        return {now, unifier.mark(), assumptions_.size(), moves_.size(), proof.size()};
    }
    void restore(const Snapshot& snapshot) {
        for (; moves_.size() > snapshot.moves; moves_.pop_back())
            assumptions_[static_cast<std::size_t>(moves_.back().first)].depth =
                moves_.back().second;
        assumptions_.resize(snapshot.assumptions);
        proof.resize(snapshot.steps);
        unifier.undo(snapshot.bindings);
        now = snapshot.registers;
    }

    /// Drops the proof, and the terms that neither the open goals nor the query need. No snapshot is
    /// good after it. False, and nothing is done, unless goals are all that the branch has.
    bool forget_the_past(Formula& query);

    std::size_t bytes() const {
        return unifier.bytes() + assumptions_.capacity() * sizeof(Assumption) +
               moves_.capacity() * sizeof(moves_[0]) + proof.capacity() * sizeof(SequentStep);
    }

    Unifier unifier;
    Registers now;
    SequentProof proof;  ///< without its splits

private:
    std::vector<Assumption> assumptions_;
    std::vector<std::pair<Stored, Depth>> moves_;
};

}  // namespace semrun::linear
