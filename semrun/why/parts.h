#pragma once

#include <vector>

#include "semantics/terms/term.h"

// Walks over a term of a clause or a query, which has no bindings, as a tree.
namespace semrun::why {

template <class Visit>
void for_each_part(Term term, Visit visit) {
    for (std::vector pending{term}; !pending.empty();) {
        const Term part = pending.back();
        pending.pop_back();
        visit(part);
        pending.insert(pending.end(), part.args().begin(), part.args().end());
    }
}

template <class Test>
bool has_part(Term term, Test test) {
    bool found = false;
    for_each_part(term, [&](Term part) { found = found || test(part); });
    return found;
}

}  // namespace semrun::why
