#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "checker/outline/line_reader.h"

namespace semrun {

enum class Beneath : bool { nothing, deeper_line };

/// As `-----`, `∎`, or a number with nothing after it.
bool is_ornament(std::string_view text);

/// Whether a line is a name, a title or the like. A conclusion with a slip in it is not: to pass over
/// that would hide a claim.
bool is_prose(std::string_view text, const Statement& statement, Beneath beneath,
              const Program& program);

/// The line with a small first letter, if it has a capital there.
std::optional<std::string> uncapitalised(std::string_view text);

}  // namespace semrun
