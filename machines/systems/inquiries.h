#pragma once

#include "machines/prolog/prolog.h"
#include "semantics/systems/system.h"

namespace semrun::systems {

/// definition/2 and program_clause/2, as rules of the `prolog` machine that runs a system. A third
/// argument is an entry of the log, which is told of the clauses that were used. Both throw InputError
/// where a clause would give a goal with a variable to a system for ground goals.
class Inquirer {
public:
    /// `subject` has the program that the rules are run on.
    Inquirer(const System& system, World& subject) : system_(system), subject_(subject) {}

    Rule definition(prolog::State& state, Term goal) const;
    Rule program_clause(prolog::State& state, Term goal) const;

private:
    /// Nothing for what is no atom of the program: a connective, a built-in or a number.
    std::optional<Cursor> clauses_for(Term atom) const;
    Term case_of(prolog::State& state, Term atom, const Record& record,
                 std::vector<Term>& copies) const;
    Term each_predicate(Term atom, Arena& heap) const;
    void require_ground_body(const Clause& clause, Term atom) const;

    const System& system_;
    World& subject_;
};

}  // namespace semrun::systems
