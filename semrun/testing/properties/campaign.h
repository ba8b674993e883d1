#pragma once

#include "semrun/testing/properties/specimen.h"

namespace semrun {

/// Tries cases at once: each index below `count`, with the number of a job that tries no other meanwhile.
/// Gives how many pass before the first that fails or throws.
using Jobs = std::function<std::size_t(
    std::size_t count, const std::function<bool(std::size_t job, std::size_t index)>& passes)>;

struct Campaign {
    /// How many cases are given to `jobs` at a time.
    static constexpr std::size_t batch = 500;

    std::uint64_t seed = 1;
    int cases = 10'000;
    /// Told the number of cases that have passed.
    std::function<void(int)> progress = {};
    /// They take the cases before the first failure, unless there is an engine.
    Jobs jobs = {};
};

struct CampaignResult {
    /// Up to and with the first that failed.
    int cases = 0;
    /// The property that this one failed.
    std::string first_property = {};
    /// Shrunk, and perhaps of a later case that shows the trouble more plainly.
    std::optional<Failure> failure = {};
};

/// A function of the seed and the number of cases alone.
CampaignResult run_campaign(const Campaign& campaign, Bench& bench);

}  // namespace semrun
