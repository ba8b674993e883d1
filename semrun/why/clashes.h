#pragma once

#include "machines/shared/bindings.h"
#include "semantics/program/program.h"
#include "semrun/core/variable_names.h"

namespace semrun::why {

/// A place at which a goal and a head differ.
struct Clash {
    Term in_goal;
    Term in_head;
    Term slot = {};  ///< the variable of the head that already had the value `in_head`
};

/// A goal held against the head of a clause. Unlike unification, it goes on after a clash.
class Match {
public:
    Match(const StoredTerm& goal, const Clause& clause, const Syntax& syntax);

    /// Of a term in a clash.
    std::string text(Term term);
    /// Such as `bob is not liz`.
    std::string text(const Clash& clash);

    std::vector<Clash> clashes;

private:
    const Clause& clause_;
    const Syntax& syntax_;
    Bindings bindings_;
    VariableNames names_;
};

}  // namespace semrun::why
