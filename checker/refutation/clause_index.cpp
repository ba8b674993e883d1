#include "checker/refutation/clause_index.h"

#include <algorithm>

namespace semrun {

ClauseIndex::Table::Table(const Procedure& procedure) {
    constexpr std::size_t worth_an_index = 16;
    for (const Clause* clause : procedure.clauses) {
        Head& head = heads_.emplace_back(Head{clause, {}});
        const std::span<const Term> patterns = clause->head().args();
        for (std::size_t i = 0; i < patterns.size(); ++i) {
            if (root_of(patterns[i]) != Root::any)
                head.demands.push_back({i, root_of(patterns[i])});
        }
        if (procedure.clauses.size() >= worth_an_index && !patterns.empty())
            by_first_[root_of(patterns[0])].push_back(clause);
    }
}

const Clause* ClauseIndex::Table::next_by_first(Root root, ClauseNumber after) const {
    const Clause* first = nullptr;
    for (const Root wanted : {root, Root::any}) {
        const auto found = by_first_.find(wanted);
        if (found == by_first_.end()) continue;
        const auto next =
            std::partition_point(found->second.begin(), found->second.end(),
                                 [&](const Clause* clause) { return clause->number <= after; });
        if (next != found->second.end() && (first == nullptr || (*next)->number < first->number))
            first = *next;
    }
    return first;
}

const ClauseIndex::Table& ClauseIndex::add_table(const Procedure& procedure) {
    const auto id = static_cast<std::size_t>(procedure.id);
    auto& tables = tables_->by_procedure;
    tables.resize(std::max(tables.size(), id + 1));
    return *(tables[id] = std::make_unique<Table>(procedure));
}

}  // namespace semrun
