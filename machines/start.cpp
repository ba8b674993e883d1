#include "machines/shared/machine.h"

#include "machines/backchain/backchain.h"
#include "machines/backtrack/backtrack.h"
#include "machines/breadth/breadth.h"
#include "machines/fixpoint/fixpoint.h"
#include "machines/goalstack/goalstack.h"
#include "machines/linear/linear.h"
#include "machines/prolog/prolog.h"
#include "machines/start.h"

namespace semrun {

std::unique_ptr<Machine> start_machine(MachineKind machine, World& world, const Clause& query,
                                       const RunSettings& settings) {
    switch (machine) {
        case MachineKind::backchain: return backchain::start(world, query, settings);
        case MachineKind::goalstack: return goalstack::start(world, query, settings);
        case MachineKind::backtrack: return backtrack::start(world, query, settings);
        case MachineKind::prolog: return prolog::start(world, query, settings);
        case MachineKind::linear: return linear::start(world, query, settings);
        case MachineKind::breadth: return breadth::start(world, query, settings);
        case MachineKind::fixpoint: return fixpoint::start(world, query, settings);
        default: throw InputError("there is no such machine");
    }
}

}  // namespace semrun
