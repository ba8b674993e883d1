#pragma once

#include "semantics/derivation/rule.h"

// The tables behind `rules_of`.
namespace semrun {

std::span<const RuleFigure> backchain_rules();
std::span<const RuleFigure> goalstack_rules();
std::span<const RuleFigure> backtrack_rules();
std::span<const RuleFigure> prolog_rules();
std::span<const RuleFigure> linear_rules();
std::span<const RuleFigure> breadth_rules();
std::span<const RuleFigure> fixpoint_rules();

}  // namespace semrun
