#pragma once

// Reading a program or a query in whichever language it is: Prolog, or linear logic.

#include "semantics/loading/loader.h"

namespace semrun {

/// Whether the name ends in `.llp`, in small letters or capitals.
bool is_linear_file(std::string_view name);

/// What a user has said of the dialect, outside the program.
struct DialectChoice {
    std::optional<Dialect> asked = {};  ///< for this run
    Dialect usual = Dialect::relaxed;   ///< unless the text has `:- expects_dialect(swi).`
};
/// The flags under which a text is to be read. Throws InputError if the choices contradict each other.
Flags flags_for_source(const Flags& given, const DialectChoice& choice, const Source& source);

/// Adds a text's clauses, and gives its `?- Goal.` lines as queries. All of it is read before
/// anything runs: an InputError lists every error in it. A `.llp` file is a linear program.
std::vector<Clause> load_source(Program& program, const std::shared_ptr<const Source>& source,
                                const LoadHooks& hooks = {});

/// A query as a user types it, with or without `?-` and the final dot. Throws InputError.
Clause read_query(const Program& program, std::string_view text);
/// The same, under the operators and flags that a run has left.
Clause read_query(const Program& program, std::string_view text, const Syntax& syntax);

}  // namespace semrun
