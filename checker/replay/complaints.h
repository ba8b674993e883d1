#pragma once

#include "checker/kernel/kernel.h"
#include "checker/verdict/verdict.h"
#include "semantics/derivation/rule.h"

// The words that the replays have in common.
namespace semrun {

/// A rule or a final state in a message.
std::string describe(Rule rule, MachineKind machine);

Rejection rejection_of(const Flaw& flaw, const Proof& proof, const Syntax& syntax);

}  // namespace semrun
