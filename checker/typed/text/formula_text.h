#pragma once

#include <cstdint>
#include <string>

#include "checker/typed/text/line.h"

namespace semrun::typed {

/// Which signs a formula may have, and what they mean.
enum class Signs : std::uint8_t {
    tree,          ///< a query; `T` is a variable
    trace,         ///< ∧ ∨ ⊤ ⊥ ≐ ∃, where a quantifier's variable is one of the whole line
    alternatives,  ///< the same, with primes on goals
    sequent,       ///< also ⊃ and ∀, and each quantifier has a variable of its own
    linear,
};

/// How the variables of quantifiers start, where each has its own.
inline constexpr std::string_view bound_prefix = "_Bound";

/// A formula as Prolog reads it: ∃ is `^`, and ∀ is `forall`. `binders` numbers the quantifiers.
std::string prolog_text(Words formula, Signs signs, const Line& line, std::size_t& binders);
/// A word as Prolog reads it, where it is no sign.
std::string prolog_text(const Word& word);

}  // namespace semrun::typed
