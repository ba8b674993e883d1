#pragma once

// From what is written in a module, or under `Module:`, to the names of the flat program. The loader
// does this for all that the text shows, and `Module:Goal` for what is known only at run time.

#include <span>

#include "semantics/program/program.h"

namespace semrun {

/// A term, and the module in which its names are looked up.
struct Qualified {
    Atom module;
    Term term;

    /// With each `Module:` at the front of the term moved into `module`.
    Qualified stripped() const;
};

/// 'MODULE:NAME'
Atom private_name(Atom module, Atom name, Symbols& symbols);
/// The name that the library's predicate has, or will have once the text's are defined.
Atom library_name(Functor functor, const Program& program);

/// A variable among `passed_on` holds a goal that has its module already.
Term flat_goal(const Qualified& goal, const Program& program, Arena& arena,
               std::span<const Term> passed_on = {});
/// Of a clause, a head, or predicate indicators. A part that is still unbound keeps its `Module:`.
Term flat_clause(const Qualified& clause, const Program& program, Arena& arena);
/// What `':'(Module, Goal, Argument…)` stands for. Throws PrologError.
Term qualified_call(Term call, const Program& program, Arena& arena);

/// The arguments of a declaration such as `maplist(1, ?)`.
std::vector<MetaArgument> meta_arguments(Term declaration);
/// The library that exports a predicate in SWI-Prolog, as `lists` or `dcg/basics`, or none.
Term exporting_library(Functor functor, const Program& program);

}  // namespace semrun
