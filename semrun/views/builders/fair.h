#pragma once

#include "semrun/views/builders/builder.h"

// The views of `breadth` and `fixpoint`. Each of their rules has one premise.
namespace semrun {

/// A row a state.
std::unique_ptr<ViewBuilder> make_fair_trace(const Subject& subject);
/// The trace up to each answer, read upwards.
std::unique_ptr<ViewBuilder> make_fair_derivation(const Subject& subject);

}  // namespace semrun
