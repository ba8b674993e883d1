#include "semrun/cli/commands/commands.h"

namespace semrun {

std::vector<Command> all_commands() {
    return {
        run_command(),   compare_command(), test_command(),  faults_command(),    why_command(),
        modes_command(), outcome_command(), cuts_command(),  normalize_command(), model_command(),
        unify_command(), rules_command(),   grade_command(),
    };
}

}  // namespace semrun
