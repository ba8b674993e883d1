#pragma once

#include "semantics/languages/languages.h"
#include "semantics/support/exit_status.h"
#include "semrun/core/run.h"

namespace semrun {

struct LoadRequest {
    std::shared_ptr<const Source> source;
    Flags flags = {};
    DialectChoice dialect = {};
    /// For a text whose name does not tell. One in `.llp` is linear whatever this says.
    Language language = Language::prolog;
    /// Reads the files that the text names.
    SourceReader read = read_source;
    /// Asked anew for each directive.
    std::function<Budget()> budget = [] { return Budget(); };
    std::function<void(const Diagnostic&)> warn = [](const Diagnostic&) {};
    /// Told first of a directive that does not succeed. Unless it throws, loading goes on.
    std::function<void(const Clause& directive, const RunResult&, const Syntax&)> on_failure = {};
    /// With one of the same dialect, the two have the same terms.
    const Syntax* kin = nullptr;
    /// May add to the program, once the text is loaded.
    std::function<void(Program&, const Database&)> complete = {};
    /// The texts that were consulted before this one.
    const Prelude* prelude = nullptr;
    std::function<void(World&)> before_directive = {};
};

/// The choices that have to fit a query, and each other.
struct Choices {
    MachineKind machine;
    Selection selection = Selection::left;
    std::string_view fault = {};
    bool count = false;
};

/// A loaded program, with the world that its queries run in.
class Session {
public:
    /// Loads the library and the text, and runs its directives. Throws InputError.
    Session(const LoadRequest& request, Console& console);
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    /// Reads a query as a user typed it. Throws InputError.
    Clause read(std::string_view text) const;
    /// Throws InputError if the query cannot be run so.
    void admit(const Clause& query, const Choices& choices);
    /// Flushes the files that the program has left open, and gives an error for each that fails.
    std::vector<Diagnostic> flush_files();

    const Syntax& syntax() const { return world.syntax(); }

private:
    enum class Failure : std::uint8_t { reported, expected };
    std::optional<StoredTerm> run_directive(const Clause& directive, const LoadRequest& request,
                                            Failure failure);

    Program loaded_;

public:
    const Program& program = loaded_;
    World world;
    /// The text, and then the files that were read for it.
    std::vector<std::shared_ptr<const Source>> sources;
    /// The file's `?- Goal.` lines.
    std::vector<Clause> queries;
    /// The status that a directive halted with. The directives after it were not run.
    std::optional<int> halted;
    /// Other than `yes` if a directive ended in an error or at a budget.
    ExitStatus load_status = ExitStatus::yes;
};

}  // namespace semrun
