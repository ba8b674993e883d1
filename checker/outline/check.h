#pragma once

#include "checker/outline/outline.h"
#include "checker/verdict/findings.h"

namespace semrun {

/// Fills in what the outline leaves out, and has the kernel judge each of its proofs. Throws Complaint
/// about the first line that is wrong.
std::vector<Finding> check_outline(const Outline& outline, const Standard& standard);

}  // namespace semrun
