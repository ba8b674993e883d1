#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/loading/source_file.h"
#include "semantics/program/program.h"
#include "semantics/text/diagnostic.h"

namespace semrun {

struct LoadHooks {
    /// Runs a directive that is a goal and no declaration. Only the clauses before it are there,
    /// except for `initialization/1`, which runs last. Without this, such directives are not run.
    std::function<void(const Clause& directive)> run = {};
    std::function<void(const Diagnostic& warning)> warn = {};
    /// Is shown each `op` or `set_prolog_flag` directive that the loader has applied to the program.
    std::function<void(Term directive)> applied = {};
    /// Reads each file that is included or consulted.
    SourceReader read = read_source;
    /// Gives the first answer to a goal that decides what is loaded, as that of a `:- if` does.
    std::function<std::optional<StoredTerm>(const Clause& query)> solve = {};
};

struct ProgramText;

/// The second half of `load_source`, for a reader that has rewritten some sentences. A directive
/// with a functor among `kept` goes to `Program::declarations`, as `mode/1` does.
std::vector<Clause> load_text(Program& program, ProgramText text, const LoadHooks& hooks = {},
                              std::span<const Functor> kept = {});

/// A goal as a query. One that is no body raises its error when it is run.
Clause query_of(Term goal, const std::vector<NamedVariable>& variables, Location location);

}  // namespace semrun
