#pragma once

#include <string>
#include <vector>

#include "semantics/derivation/rule.h"
#include "semantics/systems/system.h"
#include "semrun/views/figure/figure.h"

namespace semrun {

/// An inference rule as it is printed, whether a machine's or a user's.
struct Schema {
    std::string id;
    std::string name;
    std::vector<Label> premises;
    Label conclusion;
    std::string condition;
};

std::vector<Schema> schemas_of(MachineKind machine);
/// A rule with a choice among premises has one for each.
std::vector<Schema> schemas_of(const systems::System& system);

Drawing drawing_of(const std::vector<Schema>& schemas);

}  // namespace semrun
