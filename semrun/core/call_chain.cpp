#include "semrun/core/call_chain.h"

#include <unordered_map>
#include <utility>

#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

struct Site {
    const Clause* clause;
    Term before;  ///< the other side of the conjunction whose right side it is, if it is one
};

/// The goals of the text. A compound is in one place, and an atom may be in many.
using Sites = std::unordered_multimap<Term, Site, TermHash>;

void add_sites(Sites& sites, const Clause& clause, const Program& program) {
    for (std::vector pending{std::pair(clause.body(), Term())}; !pending.empty();) {
        const auto [goal, before] = pending.back();
        pending.pop_back();
        if (!goal.is_callable()) continue;
        sites.emplace(goal, Site{&clause, before});
        const Procedure* const procedure = program.find(goal.functor());
        if (procedure == nullptr) continue;
        const bool is_sequence =
            procedure->meaning == Meaning::conjunction || procedure->meaning == Meaning::if_then;
        for (const std::size_t index : goal_arguments(*procedure))
            pending.emplace_back(goal.arg(index), is_sequence && index == 1 ? goal.arg(0) : Term());
    }
}

Sites sites_of(const Program& program, const Clause& query) {
    Sites sites;
    add_sites(sites, query, program);
    for (const Clause& clause : program.clauses()) {
        if (!clause.is_fact() && program.find(clause.head().functor())->owner == Owner::user)
            add_sites(sites, clause, program);
    }
    return sites;
}

/// The part of a goal such as `forall(p(X), q(X))` that has become `called`.
Term part_that_is(Term called, const Activation& at, Arena& arena) {
    for (std::vector pending{at.goal}; !pending.empty();) {
        const Term part = pending.back();
        pending.pop_back();
        if (part.is(called.functor()) && identical(at.instance(part, arena), called)) return part;
        pending.insert(pending.end(), part.args().rbegin(), part.args().rend());
    }
    return {};
}

class SceneReader {
public:
    SceneReader(const Scene& scene, Term terms, const Program& program, const Clause& query)
        : scene_(scene), terms_(terms), query_(query), sites_(sites_of(program, query)) {}

    Term instance(std::size_t index) const { return terms_.arg(2 * index + 1); }
    /// A query with no variables has no record of them.
    Term values(std::size_t index) const { return terms_.arg(2 * index + 2); }

    /// Null if the goal is not in the text, or if it could be in several places.
    const Site* site_of(std::size_t index, Arena& arena) const {
        const auto [first, last] = sites_.equal_range(scene_.goals[index].written);
        const Site* found = nullptr;
        for (auto site = first; site != last; ++site) {
            if (!fits(*site->second.clause, index, arena)) continue;
            if (found != nullptr && found->clause != site->second.clause) return nullptr;
            found = &site->second;
        }
        return found;
    }

private:
    bool fits(const Clause& clause, std::size_t index, Arena& arena) const {
        const Term record = values(index);
        if (&clause == &query_)
            return query_.slots() == 0 ? record.is_nil() : record == terms_.arg(0);
        if (record.is_nil() || record.arity() != clause.slots() ||
            (record.is_compound() && record == terms_.arg(0)))
            return false;
        if (scene_.goals[index].written.is_compound()) return true;
        const Term head = substitute(clause.head(), record.args().data(), arena);
        for (std::size_t caller = index + 1; caller < scene_.goals.size(); ++caller) {
            if (scene_.goals[caller].role != Scene::Role::called) return true;
            if (identical(instance(caller), head)) return true;
            if (values(caller) != record) return false;
        }
        return true;
    }

    const Scene& scene_;
    Term terms_;
    const Clause& query_;
    Sites sites_;
};

}  // namespace

CallChain::CallChain(const Scene& scene, const Program& program, const Clause& query) {
    const Term terms = scene.terms.instantiate(arena);
    const SceneReader reader(scene, terms, program, query);
    thrown = reader.instance(0);
    std::size_t omitted = 0;
    for (std::size_t i = 0; i < scene.goals.size(); ++i) {
        const Scene::Goal& goal = scene.goals[i];
        is_whole = is_whole || goal.role == Scene::Role::called;
        omitted += goal.omitted;
        const Site* const site = reader.site_of(i, arena);
        if (site == nullptr) continue;
        Activation at{site->clause, reader.values(i),
                      goal.role == Scene::Role::waiting ? site->before : goal.written};
        if (!at.goal) continue;
        if (!activations.empty() && activations.back().clause == at.clause &&
            activations.back().values == at.values)
            continue;
        for (std::size_t inner = 0; activations.empty() && inner < i; ++inner) {
            if (const Term part = part_that_is(reader.instance(inner), at, arena)) {
                at.goal = part;
                break;
            }
        }
        at.omitted = std::exchange(omitted, 0);
        activations.push_back(at);
    }
    if (activations.empty() || activations.back().clause != &query)
        activations.push_back({&query, terms.arg(0), flatten(query.body(), known(",", 2)).back()});
}

}  // namespace semrun
