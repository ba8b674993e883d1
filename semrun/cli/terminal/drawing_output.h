#pragma once

#include <optional>
#include <string>

#include "semrun/cli/files/output_file.h"
#include "semrun/cli/terminal/terminal.h"
#include "semrun/views/figure/figure.h"

namespace semrun {

/// The place where a drawing goes, and its format.
class DrawingOutput {
public:
    /// Throws InputError at once if the file cannot be written.
    DrawingOutput(Terminal& terminal, const Options& options);

    /// Empty if there is nothing to draw.
    std::string render(const Drawing& drawing) const;
    /// Whether it goes among the answers, as text.
    bool is_inline() const;
    /// With no bytes, it says that there is nothing to draw and leaves an old file alone.
    void deliver(std::string bytes);

private:
    Terminal& terminal_;
    const Options& options_;
    std::optional<OutputFile> file_;
};

/// Whether the view needs standard output to itself.
bool takes_standard_output(const ViewOptions& options);

}  // namespace semrun
