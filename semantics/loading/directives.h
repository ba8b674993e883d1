#pragma once

#include <optional>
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
    expects_swi,
    begin_tests,
    end_tests,
    load_test_files,
    // Dealt with in reading if no goal has to be run for it, and else in loading.
    conditional,  ///< `if`, `elif`, `else` or `endif`
    // Applied in reading, and again in loading, so that each goal runs under those before it.
    op,
    set_flag,
    // Dealt with in loading.
    dynamic,
    discontiguous,
    meta_predicate,
    mode,
    initialization,
};

Directive classify_directive(Term goal, const Syntax& syntax);

/// For a directive that is `unsupported`, the feature that it belongs to.
std::string_view missing_feature(Term goal, const Syntax& syntax);

/// Applies an `op` or `set_flag` directive. False if the flag is not one of `Flags`.
bool apply_setting(Term goal, Syntax& syntax, Arena& arena);

/// The items of a declaration, which may be joined by commas or stand in lists.
std::vector<Term> declared_items(Term items);

/// Of `Name/Arity` or `Name//Arity`.
std::optional<Functor> indicated(Term indicator);

/// A term for a message, cut short if it is long.
std::string excerpt(Term term, const Syntax& syntax);
std::string excerpt(const PrologError& error, Syntax& syntax, Arena& arena);

}  // namespace semrun
