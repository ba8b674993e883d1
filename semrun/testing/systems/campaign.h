#pragma once

#include "semrun/testing/properties/campaign.h"
#include "semrun/testing/systems/usage.h"

namespace semrun::systems {

using Copies = std::span<const std::unique_ptr<const System>>;

/// Looks for a problem on which the system of `usage` is not `sound`, or not `complete`, and shrinks it.
/// A function of the system, the seed and the number of cases alone. A run changes its system's symbols,
/// so each of the campaign's jobs needs a copy.
CampaignResult run_campaign(const Campaign& campaign, Usage& usage, Copies copies = {});

}  // namespace semrun::systems
