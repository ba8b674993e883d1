#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "semantics/text/position.h"

namespace semrun {

enum class Severity : std::uint8_t { warning, error };

struct Diagnostic {
    Severity severity = Severity::error;
    Location location;
    std::string message;
    std::vector<std::string> notes = {};  ///< a line each
};

/// `file:line`, or nothing for nowhere.
std::string file_and_line(const Location& location);
/// `file:line:column: error: message`, the line, a caret and the notes, with a final newline.
std::string render(const Diagnostic& diagnostic);

/// Input that cannot be used. `what()` is the whole message for the user, ready to print.
class InputError : public std::runtime_error {
public:
    /// `error: message`, for a fault that has no place in a file.
    explicit InputError(const std::string& message);
    explicit InputError(const Diagnostic& diagnostic);
    explicit InputError(const std::vector<Diagnostic>& diagnostics);

    const std::vector<Diagnostic>& diagnostics() const { return *diagnostics_; }

private:
    /// Shared, so that a copy cannot throw.
    std::shared_ptr<const std::vector<Diagnostic>> diagnostics_;
};

}  // namespace semrun
