#pragma once

#include <optional>

#include "semantics/syntax/tokens.h"
#include "semantics/terms/arena.h"

// The terms that number and string tokens stand for.
namespace semrun {

enum class NumberSign : std::uint8_t { plus, minus };

/// Nothing for a float that is too large.
std::optional<Term> number_literal(const Lexeme& number, NumberSign sign, Arena& arena);

Term text_literal(std::string_view text, DoubleQuotes form, Symbols& symbols, Arena& arena);

}  // namespace semrun
