#pragma once

#include <chrono>
#include <ctime>

#include "semantics/command/signals.h"
#include "semrun/cli/terminal/terminal.h"

namespace semrun {

/// Gives a run its budget. While it lives, Ctrl-C ends the run and not the process; a second Ctrl-C,
/// for a run that does not notice the first, ends the process. Lost output ends the run too.
class Watchdog {
public:
    /// Without `--steps`, the run has so much processor time. What a step costs depends on the machine,
    /// the observers and the terms, so no number of steps would stop all runaway queries as soon.
    Watchdog(const Options& options, const Terminal& terminal,
             std::chrono::seconds time = std::chrono::seconds(5));

    /// It refers to this watchdog.
    Budget budget();
    /// The default budget starts anew, as when a user asks for the next answer.
    void restart() { started_ = std::clock(); }
    bool interrupted() const { return interrupt_.came(); }

private:
    std::optional<End> poll();

    const Terminal& terminal_;
    std::optional<std::uint64_t> steps_;
    std::size_t memory_;
    std::clock_t time_;
    std::clock_t started_ = std::clock();
    std::chrono::steady_clock::time_point next_look_;
    CaughtInterrupt interrupt_;
};

}  // namespace semrun
