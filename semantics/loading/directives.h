#pragma once

#include <string>
#include <vector>

#include "semantics/syntax/syntax.h"
#include "semantics/terms/arena.h"
#include "semantics/terms/errors.h"

// What the two phases of loading know about directives.
namespace semrun {

enum class Directive : std::uint8_t {
    goal,  ///< any other, which a machine runs
    // Dealt with in reading.
    include,
    consult,
    module_header,
    style_check,
    without_effect,  ///< such as meta_predicate, which matters only where there are modules
    unsupported,
    // Applied in reading, and again in loading, so that each goal runs under those before it.
    op,
    set_flag,
    // Dealt with in loading.
    dynamic,
    discontiguous,
    mode,
    initialization,
};

Directive classify_directive(Term goal, const Symbols& symbols);

/// For a directive that is `unsupported`, the feature that it belongs to.
std::string_view missing_feature(Term goal, const Symbols& symbols);

/// Applies an `op` or `set_flag` directive. False if the flag is not one of `Flags`.
bool apply_setting(Term goal, Syntax& syntax, Arena& arena);

/// The items of a declaration, which may be joined by commas or stand in lists.
std::vector<Term> declared_items(Term items);

/// A term for a message, cut short if it is long.
std::string excerpt(Term term, const Syntax& syntax);
std::string excerpt(const PrologError& error, Syntax& syntax, Arena& arena);

}  // namespace semrun
