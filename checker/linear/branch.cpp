#include "checker/linear/branch.h"

namespace semrun::linear {

// The links of a list are no terms, so the waiting goals are taken off the heap and put back.
bool Branch::forget_the_past(Formula& query) {
    if (!assumptions_.empty() || !now.premise || now.premise->pending != nullptr ||
        now.premise->focus)
        return false;
    std::vector<Formula> goals{query, now.premise->goal};
    for (List<Waiting> link = now.waiting; link != nullptr; link = link->next) {
        if (!std::holds_alternative<Formula>(link->item)) return false;
        goals.push_back(std::get<Formula>(link->item));
    }
    std::vector<const Term*> rows(goals.size());
    const auto name_roots = [&](Compactor& compactor) {
        for (std::size_t i = 0; i < goals.size(); ++i) {
            compactor.keep(goals[i].pattern);
            compactor.keep(rows[i] = goals[i].values.data(), goals[i].values.size());
        }
    };
    unifier.collect(name_roots, 2 * goals.size() * sizeof(Link<Waiting>));
    for (std::size_t i = 0; i < goals.size(); ++i)
        goals[i].values = {rows[i], goals[i].values.size()};
    proof.clear();
    query = goals[0];
    now.premise->goal = goals[1];
    for (now.waiting = nullptr; goals.size() > 2; goals.pop_back()) wait(goals.back());
    return true;
}

}  // namespace semrun::linear
