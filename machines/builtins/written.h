#pragma once

#include <string>

#include "machines/builtins/world_call.h"
#include "semantics/builtins/spelling.h"
#include "semantics/syntax/writer.h"

namespace semrun::prolog {

/// The options of write/1.
inline WriteOptions unquoted() { return {.quoted = false}; }
/// As `write_term`, but within the memory budget, and with a variable named by its place.
std::string written(WorldCall& call, Term term, WriteOptions options = {});
std::string variable_name(WorldCall& call, Term variable);

}  // namespace semrun::prolog
