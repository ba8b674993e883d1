#pragma once

#include <string_view>
#include <vector>

#include "checker/verdict/findings.h"

namespace semrun {

/// Checks an outline as a student has typed it. Where its layout can be read in several ways, one that
/// is a proof is taken. Throws Complaint, and OutOfMemory.
std::vector<Finding> check_typed_outline(std::string_view decoded_text, const Standard& standard);

}  // namespace semrun
