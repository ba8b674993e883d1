#pragma once

#include "semantics/loading/loader.h"
#include "semantics/syntax/reader.h"

// Linear programs. `load_source` and `read_query` come here for them.
namespace semrun::linear {

/// Makes the program a linear one, with the operators of the connectives. The library comes first.
void adopt_language(Program& program);

/// As `load_source`. A clause becomes one `Head :- Body` for each of its heads, and the
/// declarations `positive(Name/Arity)` and `linear(D)` go to `Program::declarations`.
std::vector<Clause> load(Program& program, const std::shared_ptr<const Source>& source,
                         const LoadHooks& hooks);

/// The query for a term that was read with the positions of its subterms. Throws InputError.
Clause query_of(const Program& program, ReadTerm read, const std::shared_ptr<const Source>& source);

}  // namespace semrun::linear
