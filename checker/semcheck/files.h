#pragma once

#include <iosfwd>
#include <variant>

#include "checker/verdict/findings.h"
#include "semantics/support/exit_status.h"

namespace semrun {

/// What came of one certificate or outline.
struct FileReport {
    std::string file;
    std::variant<std::vector<Finding>, Complaint> result;

    ExitStatus status() const;
    /// A line a finding, or the complaint.
    std::string text() const;
    Json json() const;
};

/// Tells a certificate from an outline by its content, and checks it.
FileReport check_file(const std::string& name, std::istream& input, const Standard& standard);

}  // namespace semrun
