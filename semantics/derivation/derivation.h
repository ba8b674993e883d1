#pragma once

#include <vector>

#include "semantics/derivation/step.h"

namespace semrun {

/// Whether a step rests on logic alone.
enum class Support : std::uint8_t { logic, assumption };

/// What is left to prove after a built-in.
enum class Sequel : std::uint8_t { none, grammar_body, then_branch, else_branch };

/// A step on the way to an answer, with the goal that it was about.
struct Inference {
    Rule rule;
    Support support = Support::logic;
    Term goal = {};
    const Clause* clause = nullptr;
    /// The term for each of the clause's slots. One that is unbound is that use's own variable.
    const Term* instance = nullptr;
    Sequel sequel = Sequel::none;

    bool operator==(const Inference&) const = default;
};

/// From the conclusion up. Where a rule has two premises, the derivation of the one that is selected
/// first comes first.
using Derivation = std::vector<Inference>;

}  // namespace semrun
