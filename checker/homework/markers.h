#pragma once

#include <cstddef>
#include <string_view>

namespace semrun {

/// How many bytes at the start are bullets, numbering or the mark of a heading, with the spaces after.
std::size_t marker_length(std::string_view line);

/// How deep numbering such as `1.2.1` says that its line is: 0 for any other marker.
std::size_t numbered_depth(std::string_view marker);

}  // namespace semrun
