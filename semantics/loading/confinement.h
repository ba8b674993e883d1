#pragma once

#include <filesystem>

#include "semantics/loading/loader.h"

namespace semrun {

struct NotHandedIn : InputError {
    explicit NotHandedIn(const std::string& path) : InputError(path + " was not handed in") {}
};

/// Whether a path leads to a regular file that is `place` or lies under it, with all links followed.
bool lies_within(const std::filesystem::path& path, const std::filesystem::path& place);

/// Reads only what lies within `place`, and throws NotHandedIn at anything else.
SourceReader confined_to(std::filesystem::path place, SourceReader read = read_source);

}  // namespace semrun
