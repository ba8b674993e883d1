#pragma once

#include <cstdint>
#include <initializer_list>

namespace semrun {

/// The choices of a generator: SplitMix64 from the seed that RapidCheck draws for the case. A case takes
/// hundreds of them, which RapidCheck's own combinators would make the slowest part of a campaign.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(seed) {}

    /// From 0 up to, but not including, `count`.
    int below(int count) {
        std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15U;
        mixed = (mixed ^ mixed >> 30U) * 0xbf58476d1ce4e5b9U;
        mixed = (mixed ^ mixed >> 27U) * 0x94d049bb133111ebU;
        return static_cast<int>((mixed ^ mixed >> 31U) % static_cast<std::uint64_t>(count));
    }
    bool percent(int chance) { return below(100) < chance; }
    template <class Item>
    Item pick(std::initializer_list<Item> items) {
        return items.begin()[below(static_cast<int>(items.size()))];
    }

private:
    std::uint64_t state_;
};

}  // namespace semrun
