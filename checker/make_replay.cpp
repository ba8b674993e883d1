#include "checker/make_replay.h"

#include "checker/linear/replay.h"
#include "checker/replay/backtracking.h"
#include "checker/replay/breadth.h"
#include "checker/replay/fixpoint.h"
#include "checker/replay/focusing.h"
#include "checker/replay/lazy.h"
#include "semantics/linear/reach.h"

namespace semrun {

std::unique_ptr<Replay> make_replay(const Program& program, const Start& start,
                                    CheckSettings settings, ClauseChoices choices) {
    // Read as Prolog, a linear program means something else.
    if (program.language == Language::linear) {
        if (const auto found = linear::obstacle(start.machine, program, *start.query))
            throw Rejection{found->message};
    }
    if (start.machine == MachineKind::fixpoint) settings.recall = Recall::derivation;
    switch (start.machine) {
        case MachineKind::backchain:
        case MachineKind::goalstack:
            return std::make_unique<FocusingReplay>(program, start, settings,
                                                    choices == ClauseChoices::any
                                                        ? FocusingReplay::Scope::any_order
                                                        : FocusingReplay::Scope::search);
        case MachineKind::backtrack:
            return std::make_unique<BacktrackReplay>(program, start, settings);
        case MachineKind::prolog:
            if (LazyReplay::suits(settings))
                return std::make_unique<LazyReplay>(program, start, settings);
            return std::make_unique<PrologReplay>(program, start, settings);
        case MachineKind::linear:
            return std::make_unique<linear::LinearReplay>(program, start, settings, choices);
        case MachineKind::breadth: return std::make_unique<BreadthReplay>(program, start, settings);
        case MachineKind::fixpoint:
            return std::make_unique<FixpointReplay>(program, start, settings);
        default: throw Rejection{"this machine's steps cannot be replayed"};
    }
}

}  // namespace semrun
