#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <variant>

#include "checker/verdict/findings.h"
#include "semantics/support/exit_status.h"

namespace semrun {

enum class Strictness : std::uint8_t { lenient, strict };

/// What came of one certificate or outline.
struct FileReport {
    std::string file;
    std::variant<std::vector<Finding>, Complaint> result;

    /// Why it does not pass under --strict, which asks that it establish something, and all of that
    /// without conditions. Nothing if it passes.
    std::optional<std::string> strict_failure() const;

    ExitStatus status(Strictness strictness = Strictness::lenient) const;
    /// A line a finding, or the complaint.
    std::string text(Strictness strictness = Strictness::lenient) const;
    Json json(Strictness strictness = Strictness::lenient) const;
};

/// Tells a certificate from an outline by its content, and checks it.
FileReport check_file(const std::string& name, std::istream& input, const Standard& standard);
/// The same for what is typed: a proof, a trace, a tree or a derivation.
FileReport check_typed_file(const Source& file, const Standard& standard);

}  // namespace semrun
