#pragma once

#include "semrun/views/builders/builder.h"

// The views of the linear machine.
namespace semrun::linear {

/// What the kernel checks: the plain sequent calculus, with each Δ split.
std::unique_ptr<ViewBuilder> make_proof_view(const Subject& subject);
/// The machine's own derivation of each answer, with input, output and slack.
std::unique_ptr<ViewBuilder> make_derivation_view(const Subject& subject);
/// That derivation after each step.
std::unique_ptr<ViewBuilder> make_partial_view(const Subject& subject);
std::unique_ptr<ViewBuilder> make_trace_view(const Subject& subject);
/// A node for each sequent at which the search chooses, fails or succeeds.
std::unique_ptr<ViewBuilder> make_tree_view(const Subject& subject);

}  // namespace semrun::linear
