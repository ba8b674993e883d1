#include "checker/refutation/clause_finder.h"

#include <algorithm>

namespace semrun {

inline ClauseFinder::Root ClauseFinder::root_of(Term term) {
    if (term.is_compound()) return Root{term.functor().bits()};
    return term.is_atom() || term.is_small() ? Root{term.word()} : Root::any;
}

const ClauseFinder::Table& ClauseFinder::add_table(const Procedure& procedure) {
    constexpr std::size_t worth_an_index = 16;
    const auto id = static_cast<std::size_t>(procedure.id);
    tables_.resize(std::max(tables_.size(), id + 1));
    Table table;
    for (const Clause* clause : procedure.clauses) {
        Head& head = table.heads.emplace_back(Head{clause, {}});
        const std::span<const Term> patterns = clause->head().args();
        for (std::size_t i = 0; i < patterns.size(); ++i) {
            if (root_of(patterns[i]) != Root::any)
                head.demands.push_back({i, root_of(patterns[i])});
        }
        if (procedure.clauses.size() >= worth_an_index && !patterns.empty())
            table.index[root_of(patterns[0])].push_back(clause);
    }
    return *(tables_[id] = std::make_unique<Table>(std::move(table)));
}

inline const ClauseFinder::Table& ClauseFinder::table_for(Term goal) {
    const Procedure* const procedure = program_.find(goal.functor());
    if (procedure == nullptr) return none_;
    const auto id = static_cast<std::size_t>(procedure->id);
    return id < tables_.size() && tables_[id] ? *tables_[id] : add_table(*procedure);
}

inline const Clause* ClauseFinder::next_candidate(const Table& table, Term goal,
                                                  ClauseNumber after) {
    if (static_cast<std::size_t>(after) >= table.heads.size()) return nullptr;
    if (!table.index.empty() && root_of(goal.arg(0)) != Root::any)
        return next_indexed(table, goal, after);
    const auto is_met = [&](const Head& head) {
        for (const Demand& demand : head.demands) {
            const Root given = root_of(goal.arg(demand.argument));
            if (given != demand.root && given != Root::any) return false;
        }
        return true;
    };
    for (const Head& head : std::span(table.heads).subspan(static_cast<std::size_t>(after))) {
        if (is_met(head)) return head.clause;
    }
    return nullptr;
}

const Clause* ClauseFinder::next_indexed(const Table& table, Term goal, ClauseNumber after) {
    const Clause* first = nullptr;
    for (const Root root : {root_of(goal.arg(0)), Root::any}) {
        const auto found = table.index.find(root);
        if (found == table.index.end()) continue;
        const auto next =
            std::partition_point(found->second.begin(), found->second.end(),
                                 [&](const Clause* clause) { return clause->number <= after; });
        if (next != found->second.end() && (first == nullptr || (*next)->number < first->number))
            first = *next;
    }
    return first;
}

inline const Clause* ClauseFinder::next_match(const Table& table, Term goal, ClauseNumber after) {
    for (;;) {
        const Clause* const clause = next_candidate(table, goal, after);
        if (clause == nullptr || unifier_.head_unifies(*clause, goal)) return clause;
        after = clause->number;
    }
}

inline ClauseUse ClauseFinder::use(const Table& table, Term goal, const Clause& clause) {
    const Clause* const next = next_match(table, goal, clause.number);
    Unifier::Mark before = unifier_.mark();
    return {&clause, unifier_.unify_head(clause, goal), next, before};
}

const Clause* ClauseFinder::next_match(Term goal, ClauseNumber after) {
    return next_match(table_for(goal), goal, after);
}

ClauseUse ClauseFinder::use(Term goal, const Clause& clause) {
    return use(table_for(goal), goal, clause);
}

ClauseUse ClauseFinder::use_next(Term goal, ClauseNumber after) {
    const Table& table = table_for(goal);
    const Clause* clause = next_candidate(table, goal, after);
    while (clause != nullptr) {
        auto [tried, instance, next, before] = use(table, goal, *clause);
        if (instance != nullptr) return {tried, instance, next, before};
        unifier_.undo(before);
        clause = next;
    }
    return {};
}

}  // namespace semrun
