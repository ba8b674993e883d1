#pragma once

#include <optional>

#include "semantics/loading/program_text.h"
#include "semantics/program/qualified.h"

namespace semrun {

/// Works out what each name in each module stands for, into `Program::modules`.
void link_modules(Program& program, ProgramText& text);

/// A predicate as a module knows it.
struct LocalPredicate {
    Atom module;
    Functor functor;
};

/// The one that a fact, a rule of any kind or a grammar rule is a clause of. Nothing for other terms.
std::optional<LocalPredicate> defined_by(const Qualified& clause);

/// Its flat name. One that the text did not show, since running code made it, gets one now.
Atom defined_name(const LocalPredicate& predicate, Program& program);

}  // namespace semrun
