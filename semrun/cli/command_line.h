#pragma once

#include <string>
#include <vector>

namespace semrun {

/// Does what the arguments after the program's name ask, and gives the exit status.
int run_command_line(std::vector<std::string> arguments);

}  // namespace semrun
