#include "checker/refutation/clause_finder.h"

#include <algorithm>

namespace semrun {
namespace {

constexpr std::size_t worth_an_index = 16;
constexpr std::uint64_t any_root = 0;

/// Two terms with different roots, neither `any_root`, do not unify.
std::uint64_t root_of(Term term) {
    if (term.is_compound()) return term.functor().bits();
    return term.is_atom() || term.is_small() ? term.word() : any_root;
}

bool roots_agree(Term head, Term goal) {
    const std::span<const Term> patterns = head.args();
    for (std::size_t i = 0; i < patterns.size(); ++i) {
        if (patterns[i].is_slot()) continue;
        const std::uint64_t wanted = root_of(patterns[i]);
        const std::uint64_t given = root_of(goal.arg(i));
        if (given != wanted && given != any_root && wanted != any_root) return false;
    }
    return true;
}

}  // namespace

const Clause* ClauseFinder::next_match(Term goal, ClauseNumber after) {
    const Clause* clause = next_candidate(goal, after);
    while (clause != nullptr && !unifier_.head_unifies(*clause, goal)) {
        clause = next_candidate(goal, clause->number);
    }
    return clause;
}

ClauseUse ClauseFinder::use_next(Term goal, ClauseNumber after) {
    for (const Clause* clause = next_candidate(goal, after); clause != nullptr;) {
        const ClauseUse attempt = use(goal, *clause);
        if (attempt.instance != nullptr) return attempt;
        unifier_.undo(attempt.before);
        clause = attempt.next;
    }
    return {};
}

ClauseUse ClauseFinder::use(Term goal, const Clause& clause) {
    const Clause* const next = next_match(goal, clause.number);
    const Unifier::Mark before = unifier_.mark();
    return {&clause, unifier_.unify_head(clause, goal), next, before};
}

const Clause* ClauseFinder::next_candidate(Term goal, ClauseNumber after) {
    const Procedure* const procedure = program_.find(goal.functor());
    if (procedure == nullptr) return nullptr;
    const Clauses& all = procedure->clauses;
    if (static_cast<std::size_t>(after) >= all.size()) return nullptr;
    if (all.size() < worth_an_index || goal.is_atom() || root_of(goal.arg(0)) == any_root) {
        for (auto index = static_cast<std::size_t>(after); index < all.size(); ++index) {
            if (roots_agree(all[index]->head(), goal)) return all[index];
        }
        return nullptr;
    }
    const Index& index = index_of(*procedure);
    const Clause* first = nullptr;
    for (const std::uint64_t root : {root_of(goal.arg(0)), any_root}) {
        const auto found = index.find(root);
        if (found == index.end()) continue;
        const auto next =
            std::partition_point(found->second.begin(), found->second.end(),
                                 [&](const Clause* clause) { return clause->number <= after; });
        if (next != found->second.end() && (first == nullptr || (*next)->number < first->number))
            first = *next;
    }
    return first;
}

const ClauseFinder::Index& ClauseFinder::index_of(const Procedure& procedure) {
    Index& index = indexes_[procedure.id];
    if (index.empty()) {
        for (const Clause* clause : procedure.clauses)
            index[root_of(clause->head().arg(0))].push_back(clause);
    }
    return index;
}

}  // namespace semrun
