#include "semantics/program/clause.h"

#include <unordered_map>

#include "semantics/terms/inspect.h"

namespace semrun {

Clause::Clause(Term head, Term body, const std::vector<NamedVariable>& names) {
    std::array cells{Term::header(known(":-", 2)), head, body};
    std::vector<Term> variables;
    stored_ = StoredTerm(Term::compound(cells.data()), &variables);
    head_ = stored_.term().arg(0);
    body_ = stored_.term().arg(1);

    std::unordered_map<Term, const NamedVariable*, TermHash> named;
    for (const NamedVariable& name : names) named.emplace(name.variable, &name);
    variables_.reserve(variables.size());
    for (std::uint32_t slot = 0; slot < variables.size(); ++slot) {
        const auto found = named.find(variables[slot]);
        variables_.push_back(found == named.end() ? NamedVariable{{}, "_", {}} : *found->second);
        variables_.back().variable = Term::slot(slot);
    }
}

Clause make_query(Term goal, const std::vector<NamedVariable>& names) {
    Arena arena;
    return {arena.compound(known("$record"), variables_of(goal)), goal, names};
}

}  // namespace semrun
