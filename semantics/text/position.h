#pragma once

#include <cstdint>
#include <memory>
#include <string>

namespace semrun {

/// Decoded text: UTF-8, with `\n` for every line end.
struct Source {
    std::string name;
    std::string text;
};

/// Lines and columns count from 1, and columns in characters.
struct Position {
    std::uint32_t line = 0;
    std::uint32_t column = 0;
};

/// A place in a file. Without a source it is nowhere, as for an asserted clause.
struct Location {
    std::shared_ptr<const Source> source;
    Position position;
};

}  // namespace semrun
