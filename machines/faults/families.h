#pragma once

#include "machines/faults/fault.h"
#include "machines/shared/driver.h"

namespace semrun {

/// A fault whose machine takes its steps by `step`.
template <class State>
Fault faulty(std::string_view name, std::string_view description, Rule (*step)(State&)) {
    return {name, State::kind, description,
            [step](World& world, const Clause& query, const RunSettings& settings) {
                return drive<State>(world, query, settings, step);
            }};
}

std::vector<Fault> focusing_faults();
std::vector<Fault> backtrack_faults();
std::vector<Fault> control_faults();
std::vector<Fault> unification_faults();
std::vector<Fault> builtin_faults();
std::vector<Fault> fair_faults();
std::vector<Fault> linear_faults();

}  // namespace semrun
