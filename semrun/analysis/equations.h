#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "semantics/terms/term.h"

// Unification as the rewriting of a list of equations, by Martelli and Montanari's rules.
namespace semrun {

struct Equation {
    Term left, right;
};

enum class EquationRule : std::uint8_t {
    trivial,    ///< t = t is dropped
    decompose,  ///< f(s₁, …, sₙ) = f(t₁, …, tₙ) gives s₁ = t₁, …, sₙ = tₙ
    swap,       ///< t = X gives X = t
    eliminate,  ///< X = t puts t for X everywhere
    // There is no unifier.
    clash,
    occurs,
};

std::string_view name_of(EquationRule rule);

/// Is shown the equations, the first of them last, and the rule that is about to be applied to it.
using EquationListener = std::function<void(std::span<const Equation>, EquationRule)>;

/// Binds the variables of the two terms to their most general unifier, if they have one.
bool solve_equation(Equation equation, const EquationListener& listener);

}  // namespace semrun
