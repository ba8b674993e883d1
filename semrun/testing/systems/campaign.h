#pragma once

#include "semrun/testing/properties/campaign.h"
#include "semrun/testing/systems/usage.h"

namespace semrun::systems {

/// Looks for a problem on which the system of `usage` is not `sound`, or not `complete`, and shrinks it.
/// A function of the system, the seed and the number of cases alone.
CampaignResult run_campaign(const Campaign& campaign, Usage& usage);

}  // namespace semrun::systems
