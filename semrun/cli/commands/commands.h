#pragma once

#include "semantics/command/command.h"

namespace semrun {

/// The main command first, then the subcommands as the help lists them.
std::vector<Command> all_commands();

Command run_command();
Command compare_command();
Command test_command();
Command faults_command();
Command modes_command();
Command why_command();
Command outcome_command();
Command cuts_command();
Command normalize_command();
Command model_command();
Command unify_command();
Command rules_command();
Command grade_command();

}  // namespace semrun
