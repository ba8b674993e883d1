#pragma once

#include "semrun/cli/terminal/terminal.h"
#include "semrun/core/session.h"

namespace semrun {

/// The session that a command line asks for, with its warnings on the terminal.
class TerminalSession : public Session {
public:
    /// Loads `options.program`. Throws InputError.
    TerminalSession(const Options& options, Terminal& streams);

    /// Reports the program's own files that cannot be written out. `yes` if there is none.
    ExitStatus settle_files();

    Terminal& terminal;
    /// Hears every query that is run, as a certificate does.
    Observer* recorder = nullptr;
};

Choices choices_of(const Options& options, MachineKind machine);

}  // namespace semrun
