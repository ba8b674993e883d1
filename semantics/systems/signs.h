#pragma once

#include <optional>

#include "semantics/syntax/syntax.h"
#include "semantics/terms/term.h"

// ≐ ∧ ∨ ⊤ ⊥, which in a system of rules are other spellings of `=` `,` `;` `true` and `fail`.
namespace semrun::systems {

/// Makes them operators that bind more tightly than `/`.
void declare_signs(Syntax& syntax);
/// Puts the plain names for them, in a term that was just read. Says whether it had any.
bool replace_signs(Term& term, const Symbols& symbols);
std::optional<Atom> sign_of(Functor connective, Symbols& symbols);

}  // namespace semrun::systems
