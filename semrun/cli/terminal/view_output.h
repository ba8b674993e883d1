#pragma once

#include "semrun/cli/terminal/drawing_output.h"
#include "semrun/cli/terminal/terminal_session.h"
#include "semrun/views/view.h"

namespace semrun {

/// The view of one query, and the place where it goes.
class ViewOutput {
public:
    /// Throws InputError at once if the file cannot be written.
    ViewOutput(TerminalSession& session, const Options& options);

    View& view() { return view_; }
    /// After the run. With nothing to draw, it says so and leaves an old file alone.
    void deliver();

private:
    Terminal& terminal_;
    const Options& options_;
    View view_;
    DrawingOutput output_;
};

/// Throws InputError if the view's flags make no sense for so many queries in one call.
void admit_view_output(const Options& options, std::size_t queries);

}  // namespace semrun
