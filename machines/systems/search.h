#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "machines/shared/machine.h"
#include "machines/systems/log.h"

// Running a system of rules. There is no engine here: `prolog` runs the system's logged form, and this
// supplies its few goals that have no clauses. A step is one use of one of the user's rules.
namespace semrun::systems {

/// What a search has been doing, for a message on why it ended early.
struct Activity {
    std::uint64_t steps = 0;
    /// By rule, its latest step; 0 for none.
    std::vector<std::uint64_t> last_use;
    /// The latest step after which a clause of the program was used.
    std::uint64_t last_inquiry = 0;
    /// The rule that made the latest entry.
    RuleId rule = RuleId::start;
    /// Steps of `prolog` since the latest step.
    std::uint64_t idle = 0;
};

/// How many steps of `prolog` may pass between two steps in a run of that length, most of them in
/// going back. Side conditions take no steps, and yet must end.
constexpr std::uint64_t patience(std::uint64_t steps) {
    return std::min(steps, Budget::unlimited / 32) * 20 + 10'000;
}
inline bool is_stalled(const Activity& activity) {
    return activity.idle > patience(activity.steps);
}

/// Why the system cannot be run on the query, if its text shows that.
std::optional<Diagnostic> refusal(const System& system, World& subject, const Clause& query);

/// `subject` has the program, with the system's symbols. The machine's `next` throws InputError where
/// a system for ground goals comes to another. The arguments outlive it.
std::unique_ptr<Machine> start(const System& system, World& subject, const Clause& query,
                               const Budget& budget, Activity& activity, Witness& witness);

}  // namespace semrun::systems
