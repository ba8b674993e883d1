#include "semrun/analysis/cut_sites.h"

#include <algorithm>
#include <set>

#include "semantics/program/clause_source.h"
#include "semantics/program/reach.h"
#include "semantics/terms/body.h"

namespace semrun {
namespace {

/// The cells that hold the cuts of `Head :- Body`, from left to right. Those in an argument such as
/// that of `forall((p(X), !), q(X))` count too.
std::vector<Term*> cuts_in(Term clause, const Program& program) {
    struct Place {
        Term* cell;
        bool holds_goal;
    };
    std::vector<Term*> cuts;
    for (std::vector<Place> places{{&clause.args()[1], true}}; !places.empty();) {
        const Place place = places.back();
        places.pop_back();
        const Term term = *place.cell;
        if (place.holds_goal && term == known("!")) cuts.push_back(place.cell);
        if (!term.is_compound()) continue;
        const Procedure* const procedure = program.find(term.functor());
        std::vector<std::size_t> goals;
        if (procedure != nullptr && (place.holds_goal || is_connective(term)))
            goals = goal_arguments(*procedure);
        for (std::size_t i = term.arity(); i-- > 0;)
            places.push_back({&term.args()[i], std::ranges::count(goals, i) > 0});
    }
    return cuts;
}

/// Whether the text does not show all that the goal calls.
bool may_call_anything(const ReachedGoal& reached) {
    const Procedure* const procedure = reached.procedure;
    return procedure == nullptr || procedure->dynamic ||
           (procedure->meaning == Meaning::call && reached.goal.arity() > 1);
}

}  // namespace

std::vector<CutSite> cut_sites(const Program& program, const Clause& query) {
    std::set<const Clause*> reached;
    bool calls_anything = false;
    for (const ReachedGoal& goal : reachable_goals(program, query)) {
        reached.insert(goal.clause);
        calls_anything = calls_anything || may_call_anything(goal);
    }
    std::vector<CutSite> sites;
    const auto add = [&](const Clause& clause) {
        const std::size_t count = cuts_in(clause.stored().term(), program).size();
        for (std::size_t index = 0; index < count; ++index) sites.push_back({&clause, index});
    };
    for (const Clause& clause : program.clauses()) {
        const bool is_users = program.find(clause.head().functor())->owner == Owner::user;
        if (is_users && (calls_anything || reached.contains(&clause))) add(clause);
    }
    add(query);
    return sites;
}

Location location_of(const CutSite& site, const Program& program) {
    const Location& start = site.clause->location;
    if (!start.source) return start;
    const std::vector<Position> marks = positions_of(known("!"), *site.clause, program);
    if (marks.size() != cuts_in(site.clause->stored().term(), program).size()) return start;
    return marks[site.index].line == 0 ? start : Location{start.source, marks[site.index]};
}

Clause without(const Clause& clause, std::span<const CutSite> removed, const Program& program) {
    Arena arena;
    const Term copy = clause.stored().instantiate(arena);
    const std::vector<Term*> cuts = cuts_in(copy, program);
    for (const CutSite& site : removed) {
        if (site.clause == &clause) *cuts[site.index] = known("true");
    }
    return {copy.arg(0), copy.arg(1)};
}

void remove_cuts(Database& database, std::span<const CutSite> removed, const Program& program) {
    database.catch_up();
    for (const CutSite& site : removed) {
        if (site.clause->number == ClauseNumber::none) continue;
        const Procedure& procedure = *program.find(site.clause->head().functor());
        if (database.changed(procedure)) continue;
        for (Cursor old = database.clauses(procedure, Key::any); old; old.advance())
            database.erase(procedure, *old);
        for (const Clause* clause : procedure.clauses)
            database.add(procedure, without(*clause, removed, program), Place::last);
    }
}

}  // namespace semrun
