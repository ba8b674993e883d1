#pragma once

#include <string>
#include <string_view>

#include "semantics/text/signs.h"

namespace semrun {

/// With the lectures' signs spelled out, and any other character beyond ASCII escaped.
std::string to_ascii(std::string_view text);

}  // namespace semrun
