#include "semrun/cli/terminal/watchdog.h"

namespace semrun {
namespace {

// The handler does nothing, and is removed by the signal. That it is gone is the sign of a Ctrl-C,
// so no global flag is needed.
bool interrupted() {
    struct sigaction now = {};
    sigaction(SIGINT, nullptr, &now);
    return now.sa_handler == SIG_DFL;
}

}  // namespace

Watchdog::Watchdog(const Options& options, std::chrono::seconds time)
    : steps_(options.steps), memory_(options.memory), time_(time.count() * CLOCKS_PER_SEC) {
    struct sigaction once = {};
    once.sa_handler = [](int) {};
    once.sa_flags = static_cast<int>(SA_RESETHAND);
    sigaction(SIGINT, &once, &before_);
}

Watchdog::~Watchdog() { sigaction(SIGINT, &before_, nullptr); }

Budget Watchdog::budget() {
    return {steps_.value_or(Budget::unlimited), memory_, [this] { return poll(); }};
}

std::optional<End> Watchdog::poll() {
    const auto now = std::chrono::steady_clock::now();
    if (now < next_look_) return std::nullopt;
    next_look_ = now + std::chrono::milliseconds(10);
    if (interrupted()) return End::interrupted;
    if (!steps_ && std::clock() - started_ > time_) return End::step_limit;
    return std::nullopt;
}

}  // namespace semrun
