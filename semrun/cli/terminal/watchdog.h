#pragma once

#include <chrono>
#include <csignal>
#include <ctime>

#include "semrun/cli/options/options.h"

namespace semrun {

/// Gives a run its budget. While it lives, Ctrl-C ends the run and not the process; a second Ctrl-C,
/// for a run that does not notice the first, ends the process.
class Watchdog {
public:
    /// Without `--steps`, the run has so much processor time. What a step costs depends on the machine,
    /// the observers and the terms, so no number of steps would stop all runaway queries as soon.
    explicit Watchdog(const Options& options, std::chrono::seconds time = std::chrono::seconds(5));
    Watchdog(const Watchdog&) = delete;
    Watchdog& operator=(const Watchdog&) = delete;
    ~Watchdog();

    /// It refers to this watchdog.
    Budget budget();
    /// The default budget starts anew, as when a user asks for the next answer.
    void restart() { started_ = std::clock(); }

private:
    std::optional<End> poll();

    std::optional<std::uint64_t> steps_;
    std::size_t memory_;
    std::clock_t time_;
    std::clock_t started_ = std::clock();
    std::chrono::steady_clock::time_point next_look_;
    struct sigaction before_ = {};
};

}  // namespace semrun
