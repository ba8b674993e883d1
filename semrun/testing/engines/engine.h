#pragma once

#include "semrun/testing/cases/case.h"
#include "semrun/testing/comparison/transcript.h"
#include "semrun/testing/engines/process.h"

namespace semrun {

/// Another Prolog system, to be tested against the machines.
class Engine {
public:
    /// `swipl`, `gprolog`, or a command that is given PROGRAM and QUERY and prints JSON Lines.
    explicit Engine(std::string command);

    const std::string& name() const { return command_; }

    /// The engine's run, as far as `ours` went. Nothing for a case that it cannot fairly be asked.
    /// Throws EngineTrouble, and InputError if it is missing.
    std::optional<Transcript> run(Instance& instance, const Transcript& ours);

private:
    enum class Kind : std::uint8_t { swipl, gprolog, command };

    std::optional<Transcript> run_served(Instance& instance, const Transcript& ours);
    std::vector<std::string> server_command();

    std::string command_;
    Kind kind_;
    ScratchFolder folder_;
    /// The two known systems take longer to start than to run a hundred cases, so one process serves all.
    std::optional<Process> server_;
};

}  // namespace semrun
