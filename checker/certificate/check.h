#pragma once

#include <iosfwd>

#include "checker/verdict/findings.h"

namespace semrun {

/// Checks a certificate as it is read. Throws Complaint.
std::vector<Finding> check_certificate(std::istream& input, const Standard& standard);

}  // namespace semrun
