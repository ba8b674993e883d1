#include "checker/linear/fresh_constants.h"

#include <algorithm>

#include "semantics/terms/inspect.h"

namespace semrun::linear {

// Of two variables the unifier binds the newer. So it binds a constant only to a term or to something
// older, and no other unifier would have kept the constant fresh.
bool FreshConstants::allow(const Unifier::Mark& since) {
    if (constants_.empty()) return true;
    for (const Term* const cell : unifier_.trail().subspan(since.trail)) {
        if (cell->tag() == Term::Tag::header) continue;
        const Term bound = Term::variable(cell);
        if (is_constant(bound)) return false;
        const Term* const limit = limit_of(bound);
        if (constants_.back().cell() < limit) continue;
        for (const Term inner : variables_of(bound)) {
            if (limit_of(inner) <= limit) continue;
            if (is_constant(inner)) return false;
            changes_.emplace_back(inner, limit_of(inner));
            set_limit(inner, limit);
        }
    }
    return true;
}

bool FreshConstants::is_constant(Term variable) const {
    return std::ranges::binary_search(constants_, variable.cell(), {}, &Term::cell);
}

const Term* FreshConstants::limit_of(Term variable) const {
    const auto found = lowered_.find(variable);
    return found != lowered_.end() ? found->second : variable.cell();
}

void FreshConstants::set_limit(Term variable, const Term* limit) {
    if (limit == variable.cell()) {
        lowered_.erase(variable);
    } else {
        lowered_[variable] = limit;
    }
}

void FreshConstants::undo(const Mark& mark) {
    for (; changes_.size() > mark.changes; changes_.pop_back())
        set_limit(changes_.back().first, changes_.back().second);
    constants_.resize(mark.constants);
}

std::size_t FreshConstants::bytes() const {
    constexpr std::size_t table_entry = 40;
    return constants_.capacity() * sizeof(Term) + changes_.capacity() * sizeof(changes_[0]) +
           lowered_.size() * table_entry;
}

}  // namespace semrun::linear
