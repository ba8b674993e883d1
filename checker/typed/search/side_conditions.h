#pragma once

#include <cstddef>
#include <span>

#include "checker/typed/search/walk.h"
#include "semantics/systems/system.h"

namespace semrun::typed {

/// Solves the side conditions of a system of rules, by the checker's own steps.
class SideConditions {
public:
    /// `subject` is the program that definition/2 and program_clause/2 are about.
    SideConditions(const systems::System& system, const Program& subject, std::size_t memory,
                   Effort& effort)
        : system_(system), subject_(subject), memory_(memory), effort_(effort) {}

    Term equation(Term left, Term right, Arena& arena) const;
    /// A copy of `shown` in the first solution of the goals. None if they fail or raise an error.
    Term solve(std::span<const Term> goals, Term shown, Arena& arena);

private:
    Term definition(Term atom, Term body, Search& search);
    Term program_clause(Term atom, Term body, Search& search);
    bool is_atom(Term goal) const;

    const systems::System& system_;
    const Program& subject_;
    std::size_t memory_;
    Effort& effort_;
};

}  // namespace semrun::typed
