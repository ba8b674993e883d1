#pragma once

#include "semrun/core/account.h"
#include "semrun/testing/properties/campaign.h"
#include "semrun/testing/systems/usage.h"

// What users are told of a campaign.
namespace semrun {

/// What it takes to see a failure again.
struct Tested {
    std::uint64_t seed;
    std::string rules = {};  ///< the name of their file
    std::string fault = {};
};

Account account_of(const CampaignResult& result, const Tested& tested, const Spread& spread);
Account account_of(const CampaignResult& result, const Tested& tested, const systems::Usage& usage);

}  // namespace semrun
