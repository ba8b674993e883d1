#include "semantics/command/standard_streams.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "semantics/command/signals.h"
#include "semantics/text/diagnostic.h"

namespace semrun {
namespace {

/// The next file to be opened would take the place of a closed stream, and get what is printed.
/// The stand-in is open the wrong way round, so that using it still fails.
void occupy_closed_streams() {
    for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

}  // namespace

bool StandardStreams::broken() const { return out.failure() != 0 || err.failure() == EPIPE; }

int run_process(const std::function<ExitStatus(StandardStreams&)>& job) {
    using enum Outlet::Buffering;
    occupy_closed_streams();
    survive_failed_writes();
    StandardStreams streams{{STDOUT_FILENO, isatty(STDOUT_FILENO) != 0 ? lines : blocks},
                            {STDERR_FILENO, none}};
    ExitStatus status = ExitStatus::bad_input;
    std::string complaint;
    try {
        status = job(streams);
    } catch (const InputError& error) {
        complaint = error.what();
    } catch (const std::bad_alloc&) {
        complaint = "error: out of memory; --memory raises the budget, where the system has more\n";
        status = ExitStatus::out_of_budget;
    } catch (const std::exception& error) {
        complaint = fmt::format("error: {}\n", error.what());
    }
    streams.out.flush();
    if (const int failure = streams.out.failure()) {
        complaint +=
            fmt::format("error: the output could not be written: {}\n", std::strerror(failure));
    }
    streams.err.write(complaint);
    return static_cast<int>(streams.broken() ? worst(status, ExitStatus::bad_input) : status);
}

}  // namespace semrun
