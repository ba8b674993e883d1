#include "semrun/analysis/equations.h"

#include <algorithm>

#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

EquationRule rule_for(Term left, Term right) {
    using enum EquationRule;
    if (identical(left, right)) return trivial;
    if (left.is_variable()) return occurs_in(left, right) ? occurs : eliminate;
    if (right.is_variable()) return swap;
    return left.is_compound() && right.is(left.functor()) ? decompose : clash;
}

}  // namespace

std::string_view name_of(EquationRule rule) {
    constexpr auto names = std::to_array<std::string_view>(
        {"delete", "decompose", "swap", "eliminate", "clash", "occurs"});
    return names.at(static_cast<std::size_t>(rule));
}

bool solve_equation(Equation equation, const EquationListener& listener) {
    for (std::vector equations{equation}; !equations.empty();) {
        const Term left = equations.back().left.deref();
        const Term right = equations.back().right.deref();
        const EquationRule rule = rule_for(left, right);
        listener(equations, rule);
        equations.pop_back();
        switch (rule) {
            case EquationRule::trivial: break;
            case EquationRule::decompose:
                for (std::size_t i = left.arity(); i-- > 0;)
                    equations.push_back({left.arg(i), right.arg(i)});
                break;
            case EquationRule::swap: equations.push_back({right, left}); break;
            case EquationRule::eliminate: *left.cell() = right; break;
            case EquationRule::clash:
            case EquationRule::occurs: return false;
        }
    }
    return true;
}

}  // namespace semrun
