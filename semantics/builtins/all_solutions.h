#pragma once

// findall/3,4, bagof/3, setof/3 and aggregate_all/3, but for their search (ISO 8.10).

#include <span>
#include <vector>

#include "semantics/program/program.h"

namespace semrun::prolog {

/// Whether it is bagof/3 or setof/3, which have a solution for each value of their free variables.
bool groups_solutions(const Procedure& procedure, const Symbols& symbols);

/// One call of an all-solutions predicate, taken apart. Each function may throw PrologError.
class AllSolutions {
public:
    AllSolutions(Term call, const Procedure& procedure, const Program& program, Arena& heap);

    /// What is to be searched: the second argument, without so many of `X^` and `Module:`.
    Term goal() const { return goal_; }
    std::size_t prefixes() const { return prefixes_; }
    /// The variables by which solutions are grouped.
    std::span<const Term> free_variables() const { return free_; }
    /// Whether it makes no difference to the result how often a value is found.
    bool is_set() const;
    /// What is kept of each solution.
    Term pattern() const;

    /// The goal that gives the call its results from those copies: mostly equations, or `fail`.
    Term results(std::span<const StoredTerm> solutions) const;

private:
    enum class Kind : std::uint8_t { findall, bagof, setof, aggregate };

    bool swi() const { return program_.flags.dialect == Dialect::swi; }
    void find_free_variables();
    Term varying_part(Term kind) const;
    bool is_composite() const;
    Term aggregated() const;
    Term aggregate(Term kind, std::vector<Term> items) const;
    Term composite(std::span<const Term> items) const;
    Term evaluated_first(std::span<const Term> items) const;
    Term extreme(Term kind, std::span<const Term> items) const;
    Term groups(std::span<const StoredTerm> solutions) const;
    Term set_of(std::vector<Term> items) const;
    Term equation(Term left, Term right) const;

    const Program& program_;
    Arena& heap_;
    Term call_;
    Kind kind_;
    Term goal_;
    std::size_t prefixes_ = 0;
    std::vector<Term> free_;
};

}  // namespace semrun::prolog
