#pragma once

#include <optional>
#include <string>

namespace semrun {

/// The bytes of a file as UTF-8 with `\n` for every line end, or nothing if they are not text.
/// UTF-16 and UTF-32 are recognised, and a byte that is not UTF-8 is taken for Windows-1252.
std::optional<std::string> decode_text(std::string bytes);

}  // namespace semrun
