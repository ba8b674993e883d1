#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "semrun/cli/files/descriptor.h"
#include "semrun/cli/files/inputs.h"

namespace semrun {

/// A file that takes the place of the old one only when it is whole. Until then it has no name, so
/// nothing is left of it however the process ends. A device, a pipe or `-` is written directly.
/// Each function throws InputError if the system refuses, or if an input would be lost.
class OutputFile {
public:
    OutputFile(std::string name, const Inputs& inputs);

    /// Unbuffered.
    void write(std::string_view text);
    void commit();

private:
    Descriptor open_destination();
    Descriptor open_spool() const;
    void check_target() const;
    bool rename_into_place() const;
    void copy_into_place() const;
    [[noreturn]] void fail(int error) const;

    std::string name_;
    const Inputs& inputs_;
    /// The regular file that is to be replaced or made. None when writing directly.
    std::optional<std::filesystem::path> target_;
    Descriptor file_;
};

}  // namespace semrun
