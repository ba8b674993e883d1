#pragma once

#include "checker/linear/branch.h"
#include "semantics/derivation/step.h"

namespace semrun::linear {

/// Applies the step's rule, and adds to the branch's proof what it comes to in the plain sequent
/// calculus. Throws Rejection unless it is an instance of its figure in semantics/linear/rules.cpp.
/// A fresh constant is an unbound variable; that it stays fresh is left to the kernel.
void take_step(const Step& step, const Signature& signature, Branch& branch);

/// A formula in a message.
std::string mention(const Formula& formula, const Signature& signature);

}  // namespace semrun::linear
