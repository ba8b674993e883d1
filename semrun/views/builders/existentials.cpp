#include "semrun/views/builders/existentials.h"

#include <utility>
#include <vector>

namespace semrun {
namespace {

/// Visits each compound of `model` that may have variables, with what stands in its place in `copy`,
/// and goes on into its arguments if the visit says so.
template <class Visit>
void for_each_counterpart(Term model, Term copy, Visit visit) {
    for (std::vector<std::pair<Term, Term>> pending{{model.deref(), copy.deref()}};
         !pending.empty();) {
        const auto [part, counterpart] = pending.back();
        pending.pop_back();
        if (!part.is_compound() || part.known_ground() || !counterpart.is(part.functor())) continue;
        if (!visit(part, counterpart)) continue;
        for (std::size_t i = 0; i < part.arity(); ++i)
            pending.emplace_back(part.arg(i), counterpart.arg(i));
    }
}

}  // namespace

void Existentials::meet(const Clause& clause, Term pattern, Term copy) {
    for_each_counterpart(pattern, copy, [&](Term part, Term term) {
        if (term.is(known("^", 2))) written_.emplace(term.cell(), Written{part, &clause});
        return true;
    });
}

void Existentials::meet_alike(Term copy, Term original) {
    if (written_.empty()) return;
    std::set<const Term*> seen;
    for_each_counterpart(original, copy, [&](Term old, Term fresh) {
        if (const Written* const origin = written(old)) written_.emplace(fresh.cell(), *origin);
        return seen.insert(old.cell()).second;
    });
}

void Existentials::forget_from(const Term* top) {
    written_.erase(written_.lower_bound(top), written_.end());
    proved_.erase(proved_.lower_bound(top), proved_.end());
}

const Existentials::Written* Existentials::written(Term term) const {
    const auto found = written_.find(term.cell());
    return found != written_.end() ? &found->second : nullptr;
}

}  // namespace semrun
