#pragma once

#include <string>
#include <string_view>

namespace semrun {

/// The NAME of a comment `% rule: NAME` after the final dot of the clause `text[begin, end)`, or
/// else alone on the line before it. Empty if there is none.
std::string rule_label(std::string_view text, std::size_t begin, std::size_t end);

}  // namespace semrun
