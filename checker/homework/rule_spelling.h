#pragma once

#include <string_view>

namespace semrun {

/// Whether `typed` is the rule's name as some format prints it or a keyboard allows: `∨I₂` may be `∨I2`,
/// `\/I_2`, `orI2` or `$\vee I_2$`. Capitals, brackets or quotes around it, and a full stop or a comment
/// after it make no difference. So two names can share a spelling: look for the exact one first.
bool is_spelling_of(std::string_view typed, std::string_view rule_name);

}  // namespace semrun
