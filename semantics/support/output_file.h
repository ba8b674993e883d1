#pragma once

#include <cstdio>
#include <string>
#include <string_view>

namespace semrun {

/// A file that takes the place of the old one only when it is whole. A device or a pipe is written
/// directly. Each function throws InputError if the system refuses.
class OutputFile {
public:
    explicit OutputFile(std::string path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    /// Without `commit`, nothing is left behind.
    ~OutputFile();

    void write(std::string_view text);
    void commit();

private:
    [[noreturn]] void fail() const;

    std::string path_;
    std::string target_;     ///< the path with links followed
    std::string temporary_;  ///< empty when writing directly
    std::FILE* file_ = nullptr;
};

/// Throws InputError if writing `output` would destroy `input`.
void refuse_to_overwrite(const std::string& input, const std::string& output);

}  // namespace semrun
