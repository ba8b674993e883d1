#include "machines/faults/fault.h"

#include "machines/faults/families.h"
#include "machines/start.h"

namespace semrun {

const std::vector<Fault>& all_faults() {
    static const std::vector<Fault> all = [] {
        std::vector<Fault> faults;
        for (const auto family : {focusing_faults, backtrack_faults, control_faults,
                                  unification_faults, builtin_faults, fair_faults, linear_faults}) {
            for (Fault& fault : family()) faults.push_back(std::move(fault));
        }
        return faults;
    }();
    return all;
}

const Fault& fault_named(std::string_view name) {
    for (const Fault& fault : all_faults()) {
        if (fault.name == name) return fault;
    }
    throw InputError("there is no fault named " + std::string(name) +
                     "; `semrun faults` lists them");
}

std::unique_ptr<Machine> Lineup::start(MachineKind machine, World& world, const Clause& query,
                                       const RunSettings& settings) const {
    if (fault_ != nullptr && fault_->machine == machine)
        return fault_->start(world, query, settings);
    return start_machine(machine, world, query, settings);
}

}  // namespace semrun
