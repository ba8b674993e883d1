#pragma once

#include <functional>

#include "machines/shared/machine.h"

namespace semrun::fixpoint {

/// T_P's stages, for a whole program. The terms are good only during the call that is shown them.
struct Model {
    /// Exhausted, if the last stage is the least Herbrand model.
    Finish finish;
    std::uint64_t steps;
    /// What each finished stage has added.
    std::vector<std::vector<Term>> stages;
    /// If it is exhausted: the atoms that are no instance of another, in the order of the stages.
    std::vector<Term> atoms;
};

/// Evaluates the user's predicates, which are pure, and the library's that they call.
void least_model(World& world, const Budget& budget, const std::function<void(const Model&)>& show);

}  // namespace semrun::fixpoint
