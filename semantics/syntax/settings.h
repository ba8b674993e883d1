#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "semantics/syntax/syntax.h"
#include "semantics/terms/arena.h"

// op/3 and set_prolog_flag/2, for the directives and the built-ins alike. Both throw the standard's
// errors as PrologError, and then have changed nothing.
namespace semrun {

/// `op(Priority, Type, Names)`
void declare_operators(Term priority, Term type, Term names, Syntax& syntax);

/// Sets `double_quotes`, `unknown` or `occurs_check`. False if the flag is some other atom.
/// `arena` is for the culprit of an error.
bool set_flag(Term flag, Term value, Syntax& syntax, Arena& arena);
/// Those three, each with its value.
std::vector<std::pair<std::string_view, std::string_view>> flag_values(const Flags& flags);

}  // namespace semrun
