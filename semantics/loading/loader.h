#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/program/program.h"
#include "semantics/syntax/diagnostic.h"

namespace semrun {

struct LoadHooks {
    /// Runs a directive that is a goal and no declaration. Only the clauses before it are there,
    /// except for `initialization/1`, which runs last. Without this, such directives are not run.
    std::function<void(const Clause& directive)> run = {};
    std::function<void(const Diagnostic& warning)> warn = {};
};

/// Reads and decodes a file (`.pl` may be left out), or standard input for `-`. Throws InputError.
std::shared_ptr<const Source> read_source(const std::string& path);

/// Adds the library's clauses. It comes before any other text.
void load_library(Program& program);

/// Adds the clauses of a text of ours, which has no directives but `dynamic`. It is read in the
/// relaxed dialect with double quotes as codes, whatever the program's flags are.
void load_trusted(Program& program, std::string name, std::string_view text, Owner owner);

/// Adds a text's clauses, and gives its `?- Goal.` lines as queries. All of it is read before
/// anything runs: an InputError lists every error in it. A `.llp` file is a linear program.
std::vector<Clause> load_source(Program& program, const std::shared_ptr<const Source>& source,
                                const LoadHooks& hooks = {});

struct ProgramText;

/// The second half of `load_source`, for a reader that has rewritten some sentences. A directive
/// with a functor among `kept` goes to `Program::declarations`, as `mode/1` does.
std::vector<Clause> load_text(Program& program, ProgramText text, const LoadHooks& hooks = {},
                              std::span<const Functor> kept = {});

/// A query as a user types it, with or without `?-` and the final dot. Throws InputError.
Clause read_query(Program& program, std::string_view text);

}  // namespace semrun
