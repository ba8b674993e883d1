#pragma once

#include <cstddef>
#include <cstdint>

#include "checker/guide/meter.h"
#include "checker/replay/search.h"

namespace semrun {

/// The work that a certificate's steps may take. A short forgery can make each step a long one.
class Allowance {
public:
    Allowance(const Program& program, std::size_t memory)
        : meter_(program, memory), memory_(memory), units_(memory / 16) {}

    /// Takes a step of this search by calling `step`. False, and perhaps without having called it, if
    /// the work is used up. Throws OutOfMemory.
    template <class TakeStep>
    bool covers(const Search& search, TakeStep step) {
        units_ += units_a_step;
        meter_.count(search.goal, nullptr, units_);
        if (meter_.work() > units_) return false;
        const auto visits = [&] {
            return search.unifier.work() + search.differences.comparisons();
        };
        const std::uint64_t before = visits();
        const std::size_t bytes = search.unifier.bytes();
        step();
        meter_.count_visits(visits() - before);
        if (search.unifier.bytes() > bytes)
            meter_.count_visits((search.unifier.bytes() - bytes) / sizeof(Term));
        if (meter_.bytes_of_names() > memory_) throw OutOfMemory();
        return true;
    }

private:
    static constexpr std::uint64_t units_a_step = 4'000;

    Meter meter_;
    std::size_t memory_;
    std::uint64_t units_;
};

}  // namespace semrun
