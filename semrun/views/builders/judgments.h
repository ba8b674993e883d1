#pragma once

#include "semrun/views/builders/narrator.h"

// The states of the depth-first machines, in the notation of their lectures.
namespace semrun {

/// A / S / F
struct Continuations {
    std::string goal, success, failure;
};

/// The state that the replay of `backtrack` or `prolog` is in.
Continuations continuations_of(const Subject& subject, Narrator& narrator);

/// The conclusion of a focusing rule.
struct Focus {
    Inference inference;
    /// Under left focus: how many of the clause's quantifiers are gone.
    std::uint32_t instantiated = 0;
    /// Ω, or the premises that `backchain` has yet to derive. The next is first.
    std::vector<Term> later = {};
};

/// The machines take a ∀L for each variable of a clause. One for a variable that only ∃ binds is not drawn.
bool is_passed_over(const Focus& focus, const Program& program);

/// Such as `Γ →FR [G]`, and on `goalstack` with Ω.
Label sequent_of(const Subject& subject, Notation& notation, const Focus& focus);

/// What stands beside the bar of a machine's rule. For an opaque call, any may borrow that of `prolog`.
std::string name_of_rule(MachineKind machine, Rule rule);

}  // namespace semrun
