#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace semrun {

/// Writes all of the bytes, however long the reader takes. A Ctrl-C that would end the process does
/// so afterwards; a second does not wait. Gives 0, or the `errno` of the failure.
int write_whole(int descriptor, std::string_view bytes);

/// Buffered output to a file descriptor. stdio would drop its buffer when a signal breaks off a
/// write, and cut a line where the buffer ends.
class Outlet {
public:
    enum class Buffering : std::uint8_t { none, lines, blocks };

    Outlet(int descriptor, Buffering buffering) : descriptor_(descriptor), buffering_(buffering) {}

    /// After a failure, nothing more is written.
    void write(std::string_view text);
    void flush();
    /// 0, or the `errno` of the first failure.
    int failure() const { return failure_; }

private:
    int descriptor_;
    Buffering buffering_;
    std::string buffer_;
    int failure_ = 0;
};

}  // namespace semrun
