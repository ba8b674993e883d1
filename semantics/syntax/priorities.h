#pragma once

namespace semrun {

/// The highest priority that a whole term may have, and that an argument may have without brackets.
inline constexpr int term_limit = 1200;
inline constexpr int argument_limit = 999;

}  // namespace semrun
