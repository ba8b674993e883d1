#pragma once

#include <algorithm>

#include "machines/shared/machine.h"

namespace semrun::why {

/// The steps that the trials for one explanation may take. They are counted, not timed, so that an
/// explanation is the same on every machine.
class Allowance {
public:
    /// `steps` is what the query itself took, and `whole` its budget.
    Allowance(std::uint64_t steps, const Budget& whole)
        : each_(std::clamp<std::uint64_t>(4 * steps, 2'000, 100'000)), poll_(whole.poll) {}

    bool is_spent() const { return spent_ >= 400'000; }
    Budget budget() const { return {each_, std::size_t{64} << 20U, poll_}; }
    /// Starting a run is worth some steps.
    void charge(std::uint64_t steps) { spent_ += steps + 500; }

private:
    std::uint64_t each_;
    std::uint64_t spent_ = 0;
    std::function<std::optional<End>()> poll_;
};

}  // namespace semrun::why
