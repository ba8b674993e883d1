#include "semrun/commands/commands.h"

namespace semrun {

std::vector<Command> all_commands() {
    return {
        run_command(),
        compare_command(),
        test_command(),
        faults_command(),
    };
}

}  // namespace semrun
