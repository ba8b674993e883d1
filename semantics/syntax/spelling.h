#pragma once

#include <string>
#include <string_view>

#include "semantics/terms/flags.h"
#include "semantics/terms/term.h"

// How single tokens are written.
namespace semrun {

/// Whether the name would not read back as that atom without quotes.
bool needs_quotes(std::string_view name);
std::string quote_name(std::string_view name, Dialect dialect, char quote = '\'');

/// A float has the fewest digits that read back as the same float.
std::string spell_number(Term number);

/// `A`, …, `Z`, `A1`, … for `'$VAR'(N)`.
std::string spell_numbered_variable(Term number);

/// Whether a token that starts `next` would run into the last one of `text`.
bool would_fuse(std::string_view text, std::string_view next);

}  // namespace semrun
