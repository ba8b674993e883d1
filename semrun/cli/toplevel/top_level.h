#pragma once

#include <memory>
#include <span>

#include "semrun/cli/terminal/terminal_session.h"

namespace semrun {

/// Whether standard input and output both are.
bool is_on_a_terminal();

/// Reads queries and commands from standard input until it ends or the program halts. `flags` are
/// those of the command line, which write into `options`.
ExitStatus run_top_level(std::unique_ptr<TerminalSession> session, Options& options,
                         std::span<const Flag> flags);

}  // namespace semrun
