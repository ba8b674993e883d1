#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "semantics/text/position.h"

namespace semrun {

/// Reads and decodes a file (`.pl` may be left out), or standard input for `-`. Throws InputError.
std::shared_ptr<const Source> read_source(const std::string& path);
/// The same for every name of one regular file. Nothing if the path leads to none.
std::optional<std::string> identify_source(const std::string& path);

/// Where the files are that a text names. Unless it is told otherwise, they are on disk.
struct SourceReader {
    template <std::invocable<const std::string&> Read>
    SourceReader(Read reading) : read(std::move(reading)) {}

    std::shared_ptr<const Source> operator()(const std::string& path) const { return read(path); }

    std::function<std::shared_ptr<const Source>(const std::string& path)> read;
    std::function<std::optional<std::string>(const std::string& path)> identify = identify_source;
};

}  // namespace semrun
