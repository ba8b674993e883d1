#pragma once

#include <span>

#include "semantics/command/command.h"

namespace semrun {

/// Gives the words to the setters of a command and runs it, or else prints its help or the version.
/// `program` is `semrun` or `semcheck`. The first command is the main one, and the first operand
/// may name another. Throws InputError.
ExitStatus parse_and_run(const std::string& program, std::span<const Command> commands,
                         std::vector<std::string> words, StandardStreams& streams);

}  // namespace semrun
