#pragma once

#include "semrun/testing/properties/specimen.h"

namespace semrun {

struct Campaign {
    std::uint64_t seed = 1;
    int cases = 10'000;
    /// Told the number of cases that have passed.
    std::function<void(int)> progress = {};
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
