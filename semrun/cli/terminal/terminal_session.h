#pragma once

#include <filesystem>
#include <memory>

#include "semantics/systems/system.h"
#include "semrun/cli/terminal/terminal.h"
#include "semrun/core/session.h"

namespace semrun {

/// The session that a command line asks for, with its warnings on the terminal.
class TerminalSession : public Session {
public:
    /// Loads `options.program`, if that is not empty, and any `options.rules`. Throws InputError.
    TerminalSession(const Options& options, Terminal& streams);
    TerminalSession(const LoadRequest& request, const Options& options, Terminal& streams);

    /// Reports the program's own files that cannot be written out. `yes` if there is none.
    ExitStatus settle_files();

    Terminal& terminal;
    /// Null if queries run on a machine.
    std::unique_ptr<const systems::System> system;
    /// Hears every query that is run, as a certificate does.
    Observer* recorder = nullptr;
};

/// Notes each file that it reads among the terminal's inputs.
SourceReader reader_of(Terminal& terminal);
/// What `--sandbox` confines loading to: the program's folder, or with no program the current one.
std::filesystem::path sandbox_folder(const Options& options);
LoadRequest load_request(const Options& options, Terminal& terminal,
                         std::shared_ptr<const Source> source, const std::filesystem::path& folder);

/// With its warnings on the terminal. Throws InputError.
std::unique_ptr<const systems::System> load_system(const std::string& path, const Syntax* kin,
                                                   Terminal& terminal);
/// Copies that share nothing. Only the first gives warnings.
std::vector<std::unique_ptr<const systems::System>> load_copies_of_system(const std::string& path,
                                                                          std::size_t count,
                                                                          Terminal& terminal);

Choices choices_of(const Options& options, MachineKind machine);

}  // namespace semrun
