#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "semantics/support/json.h"
#include "semantics/systems/system.h"

namespace semrun::systems {

/// What a campaign has seen of a system, beside whether it is right.
struct Usage {
    explicit Usage(const System& tested) : system(tested), fired(tested.rules.size()) {}

    /// What later cases have seen, of this system or a copy of it.
    void add(const Usage& later);

    std::vector<std::string> unfired() const;
    std::vector<std::string> lines() const;
    void add_to(Json& record) const;

    const System& system;
    std::vector<std::uint64_t> fired;  ///< by rule
    /// For each two rules that applied to one state, the first such state.
    std::map<std::pair<RuleId, RuleId>, std::string> overlaps = {};
    // Of the cases whose search is finite.
    std::uint64_t derived = 0, underived = 0, unfinished = 0;
    /// The others, which test only soundness.
    std::uint64_t endless = 0;
};

}  // namespace semrun::systems
