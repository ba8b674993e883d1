#pragma once

#include "machines/shared/world.h"
#include "semantics/derivation/step.h"
#include "semrun/core/call_chain.h"

// What an instantiation error is due to. Each claim is tried in a twin of the world.
namespace semrun {

struct Unbound {
    enum class Need : std::uint8_t { all, any };
    std::vector<Term> variables;
    Need need = Need::all;
};
/// The variables of the goal that it cannot do without.
Unbound needed_variables(Term goal, World& twin);

struct LaterGoal {
    const Activation* in;
    Term goal;   ///< in that clause
    bool tried;  ///< it was run, and bound the variable; otherwise it could not be run by itself
};
/// The first goal after the error that binds the variable, in its clause or in a caller's.
std::optional<LaterGoal> later_binder(Term variable, CallChain& chain, Selection selection,
                                      World& twin);

}  // namespace semrun
