#include "semrun/cli/terminal/watchdog.h"

namespace semrun {

Watchdog::Watchdog(const Options& options, const Terminal& terminal, std::chrono::seconds time)
    : terminal_(terminal),
      steps_(options.steps),
      memory_(options.memory),
      time_(time.count() * CLOCKS_PER_SEC) {}

Budget Watchdog::budget() {
    return {steps_.value_or(Budget::unlimited), memory_, [this] { return poll(); }};
}

std::optional<End> Watchdog::poll() {
    const auto now = std::chrono::steady_clock::now();
    if (now < next_look_) return std::nullopt;
    next_look_ = now + std::chrono::milliseconds(10);
    if (interrupted() || terminal_.broken()) return End::interrupted;
    if (!steps_ && std::clock() - started_ > time_) return End::step_limit;
    return std::nullopt;
}

}  // namespace semrun
