#pragma once

#include "semrun/cli/terminal/terminal.h"

namespace semrun {

/// A loaded program, with the streams and the database that its queries run on.
class Session {
public:
    /// Loads the library and `options.program`, and runs its directives. Throws InputError.
    Session(const Options& options, Terminal& streams);

    /// Reads a query as a user typed it. Throws InputError.
    Clause read(std::string_view text);
    /// Throws InputError if the machine cannot run the query under these options.
    void admit(MachineKind machine, const Clause& query, const Options& options);

    Terminal& terminal;
    Program program;
    World world{program, terminal};
    /// The file's `?- Goal.` lines.
    std::vector<Clause> queries;
    /// The status that a directive halted with. The directives after it were not run.
    std::optional<int> halted;
    /// Other than `yes` if a directive ended in an error or at a budget.
    ExitStatus load_status = ExitStatus::yes;
    /// Hears every query that is run, as a certificate does.
    Observer* recorder = nullptr;

private:
    void run_directive(const Clause& directive, const Options& options);
};

}  // namespace semrun
