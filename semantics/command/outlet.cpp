#include "semantics/command/outlet.h"

#include <poll.h>
#include <unistd.h>

#include <cerrno>

#include "semantics/command/signals.h"

namespace semrun {
namespace {

int keep_writing(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
        if (count >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno == EAGAIN) {
            pollfd writable{descriptor, POLLOUT, 0};
            poll(&writable, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

}  // namespace

int write_whole(int descriptor, std::string_view bytes) {
    if (!interrupt_is_fatal()) return keep_writing(descriptor, bytes);
    int failure = 0;
    bool interrupted = false;
    {
        const CaughtInterrupt interrupt;
        failure = keep_writing(descriptor, bytes);
        interrupted = interrupt.came();
    }
    if (interrupted) std::raise(SIGINT);
    return failure;
}

void Outlet::write(std::string_view text) {
    constexpr std::size_t block = 4096;
    buffer_ += text;
    if (buffering_ == Buffering::none || buffer_.size() >= block ||
        (buffering_ == Buffering::lines && text.find('\n') != std::string_view::npos))
        flush();
}

void Outlet::flush() {
    if (failure_ == 0 && !buffer_.empty()) failure_ = write_whole(descriptor_, buffer_);
    buffer_.clear();
}

}  // namespace semrun
