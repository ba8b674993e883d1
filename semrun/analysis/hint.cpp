#include "semrun/analysis/hint.h"

#include "semrun/analysis/loop_finder.h"

namespace semrun {

// The first four machines search alike, so a loop of Prolog's is theirs too.
std::optional<Loop> loop_behind(End end, const Choices& choices, World& world,
                                const Clause& query) {
    if (end != End::step_limit && end != End::memory_limit) return std::nullopt;
    if (choices.machine > MachineKind::prolog || !choices.fault.empty()) return std::nullopt;
    return loop_in_sight(world, query, choices.selection);
}

}  // namespace semrun
