#pragma once

#include <cstdio>
#include <optional>
#include <string>
#include <vector>

#include "semantics/text/decoding.h"

namespace semrun {

/// Reads a file piece by piece, and decodes it as a program is decoded. The first piece decides the
/// encoding. A failure to read is left for `std::ferror` to tell.
class TextInput {
public:
    explicit TextInput(std::FILE* file) : file_(file) {}

    /// Whole lines, of at least so many of the file's bytes; empty at the end. Throws OutOfMemory
    /// rather than go on with a line past `room` bytes.
    std::string read(std::size_t at_least, std::size_t room);

    /// How much text `read` has given.
    long offset() const { return next_.text; }
    /// Goes back or forward to the start of a line that is not past that offset in the text.
    /// False if the system refuses.
    bool seek_before(long offset);

private:
    /// One place, in the text and in the file.
    struct Mark {
        long text = 0;
        long bytes = 0;
    };

    std::FILE* file_;
    std::optional<Encoding> encoding_;
    Mark next_;
    std::vector<Mark> marks_{Mark{0, 0}};  ///< in order
};

}  // namespace semrun
