#include "checker/refutation/atom_set.h"

#include <algorithm>

#include "semantics/terms/inspect.h"

namespace semrun {

Term AtomSet::add(Term atom) {
    atom = terms_.intern(atom);
    members_.insert(atom);
    file(all_, atom);
    if (!atom.known_ground()) file(general_, atom);
    return atom;
}

void AtomSet::file(Relations& relations, Term atom) {
    constexpr std::size_t bytes_a_key = 96;
    Relation& relation = relations[atom.functor().bits()];
    relation.atoms.push_back(atom);
    relation.columns.resize(atom.arity());
    bytes_ += 8 * sizeof(Term);
    for (std::size_t i = 0; i < atom.arity(); ++i) {
        auto& alike = relation.columns[i][atom.arg(i).known_ground() ? atom.arg(i) : Term()];
        bytes_ += alike.empty() ? bytes_a_key : 2 * sizeof(Term);
        alike.push_back(atom);
    }
}

bool AtomSet::covers(Term atom) {
    atom = terms_.intern(atom);
    if (members_.contains(atom)) return true;
    return std::ranges::any_of(candidates(general_, atom), [&](std::span<const Term> list) {
        return std::ranges::any_of(list, [&](Term general) { return is_instance(atom, general); });
    });
}

AtomSet::Lists AtomSet::candidates(const Relations& relations, Term goal) {
    const auto relation = relations.find(goal.functor().bits());
    if (relation == relations.end()) return {};
    Lists best{relation->second.atoms};
    for (std::size_t i = 0; i < goal.arity() && size_of(best) > 1; ++i) {
        if (goal.arg(i).is_variable() || !is_ground(goal.arg(i))) continue;
        const Column& column = relation->second.columns[i];
        const auto under = [&](Term key) {
            const auto found = column.find(key);
            return found == column.end() ? std::span<const Term>() : found->second;
        };
        const Lists lists{under(terms_.intern(goal.arg(i))), under(Term())};
        if (size_of(lists) < size_of(best)) best = lists;
    }
    return best;
}

}  // namespace semrun
