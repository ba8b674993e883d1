#pragma once

#include "checker/outline/outline.h"
#include "semantics/syntax/syntax.h"

namespace semrun {

/// Reads decoded text. Throws Complaint.
Outline read_outline(std::string_view text, Syntax& syntax);

}  // namespace semrun
