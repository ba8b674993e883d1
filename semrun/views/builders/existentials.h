#pragma once

#include <map>
#include <set>

#include "semantics/program/clause.h"

namespace semrun {

/// How each `X^G` of a run was written. Once X has a value, the term alone cannot tell where X stood.
class Existentials {
public:
    /// A part of a clause or a query.
    struct Written {
        Term pattern;
        const Clause* clause = nullptr;
    };

    /// `copy` is an instance of a part of the clause. A term that was met before keeps its origin.
    void meet(const Clause& clause, Term pattern, Term copy);
    /// `copy` is `original` with other variables.
    void meet_alike(Term copy, Term original);
    /// ∃I concludes this term, so it is a goal also where it stands as an argument.
    void note_proved(Term goal) { proved_.insert(goal.deref().cell()); }
    /// Backtracking has freed the heap from `top` on.
    void forget_from(const Term* top);

    /// Null for a term that the run made, or that has no variable in the text.
    const Written* written(Term term) const;
    bool is_proved(Term term) const { return proved_.contains(term.cell()); }
    bool any_proved() const { return !proved_.empty(); }

private:
    std::map<const Term*, Written> written_;
    std::set<const Term*> proved_;
};

}  // namespace semrun
