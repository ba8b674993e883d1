#pragma once

#include <string_view>

#include "checker/refutation/word.h"
#include "semantics/derivation/step.h"
#include "semantics/program/builtins.h"

// What the checker knows of the built-ins that depend on the world, by their names.
namespace semrun {

inline bool changes_clauses(std::string_view builtin) {
    return builtin.starts_with("assert") || builtin.starts_with("retract");
}
inline bool changes_predicates(std::string_view builtin) {
    return builtin == "abolish" || builtin == "dynamic";
}
inline bool asks_for_cleanup(std::string_view builtin) { return builtin == "$guard"; }

/// Whether the rules admit steps after it that they did not before.
inline bool bears_on_later_steps(std::string_view builtin) {
    return changes_clauses(builtin) || changes_predicates(builtin) || asks_for_cleanup(builtin);
}

/// What the kernel is told of a step by which one succeeds.
inline Holds success_of(Meaning meaning, const Step& claimed) {
    return meaning == Meaning::effect ? Holds{} : Holds{claimed.term, claimed.more};
}

}  // namespace semrun
