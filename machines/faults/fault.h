#pragma once

#include "machines/shared/machine.h"

// Machines with one wrong rule, to show that the checker and the properties catch them. Each wraps the
// `step` of a right machine, which knows nothing of it.
namespace semrun {

struct Fault {
    std::string_view name;
    MachineKind machine;
    std::string_view description;
    std::function<std::unique_ptr<Machine>(World&, const Clause& query, const RunSettings&)> start;
};

const std::vector<Fault>& all_faults();
/// Throws InputError if there is none of that name.
const Fault& fault_named(std::string_view name);

/// Starts machines, one of which may be faulty. Who uses it cannot tell.
class Lineup {
public:
    Lineup() = default;
    /// With no name, all are right.
    explicit Lineup(std::string_view fault)
        : fault_(fault.empty() ? nullptr : &fault_named(fault)) {}

    std::unique_ptr<Machine> start(MachineKind machine, World& world, const Clause& query,
                                   const RunSettings& settings) const;

private:
    const Fault* fault_ = nullptr;
};

}  // namespace semrun
