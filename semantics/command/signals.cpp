#include "semantics/command/signals.h"

#include <algorithm>
#include <array>

namespace semrun {
namespace {

constexpr std::array ending_signals{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

auto handler_of(int signal) {
    struct sigaction now = {};
    sigaction(signal, nullptr, &now);
    return now.sa_handler;
}

void do_nothing_on(int signal, int flags, struct sigaction* before) {
    struct sigaction action = {};
    action.sa_handler = [](int) {};
    action.sa_flags = flags;
    sigaction(signal, &action, before);
}

}  // namespace

// The signal removes the handler, and that it is gone is the sign of a Ctrl-C.
CaughtInterrupt::CaughtInterrupt() {
    do_nothing_on(SIGINT, static_cast<int>(SA_RESETHAND), &before_);
}

CaughtInterrupt::~CaughtInterrupt() { sigaction(SIGINT, &before_, nullptr); }

bool CaughtInterrupt::came() const { return interrupt_is_fatal(); }

PostponedSignals::PostponedSignals() {
    sigemptyset(&postponed_);
    // One that is ignored, as under nohup, would be seen waiting if it were blocked.
    for (const int signal : ending_signals) {
        if (handler_of(signal) != SIG_IGN) sigaddset(&postponed_, signal);
    }
    sigprocmask(SIG_BLOCK, &postponed_, &before_);
}

PostponedSignals::~PostponedSignals() { sigprocmask(SIG_SETMASK, &before_, nullptr); }

bool PostponedSignals::any_waiting() const {
    sigset_t waiting = {};
    sigpending(&waiting);
    return std::any_of(ending_signals.begin(), ending_signals.end(), [&](int signal) {
        return sigismember(&postponed_, signal) == 1 && sigismember(&waiting, signal) == 1;
    });
}

bool interrupt_is_fatal() { return handler_of(SIGINT) == SIG_DFL; }

// Child processes would inherit SIG_IGN, but not a handler.
void survive_failed_writes() {
    for (const int signal : {SIGPIPE, SIGXFSZ}) do_nothing_on(signal, SA_RESTART, nullptr);
}

}  // namespace semrun
