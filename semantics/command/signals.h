#pragma once

#include <csignal>

// Ways to put off a signal, none of which needs a global flag.
namespace semrun {

/// While it lives, the first Ctrl-C only breaks off a system call, and the second ends the process.
class CaughtInterrupt {
public:
    CaughtInterrupt();
    CaughtInterrupt(const CaughtInterrupt&) = delete;
    CaughtInterrupt& operator=(const CaughtInterrupt&) = delete;
    ~CaughtInterrupt();

    bool came() const;

private:
    struct sigaction before_ = {};
};

/// While it lives, the signals that ask the process to end have to wait.
class PostponedSignals {
public:
    PostponedSignals();
    PostponedSignals(const PostponedSignals&) = delete;
    PostponedSignals& operator=(const PostponedSignals&) = delete;
    ~PostponedSignals();

    bool any_waiting() const;

private:
    sigset_t postponed_ = {};
    sigset_t before_ = {};
};

/// Whether Ctrl-C would now end the process.
bool interrupt_is_fatal();

/// Makes a write to a closed pipe, or past the limit on a file's size, fail instead of killing.
void survive_failed_writes();

}  // namespace semrun
