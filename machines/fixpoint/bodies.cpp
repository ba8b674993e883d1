#include "machines/fixpoint/bodies.h"

namespace semrun::fixpoint {

void Bodies::include(const Clause& query) {
    bodies_.push_back({&query, {}});
    take_apart_waiting();
}

void Bodies::include(const Procedure& procedure) {
    reach(procedure);
    take_apart_waiting();
}

void Bodies::reach(const Procedure& procedure) {
    if (!uses_.try_emplace(procedure.functor.bits()).second) return;
    for (const Clause* clause : procedure.clauses) bodies_.push_back({clause, {}});
}

void Bodies::take_apart_waiting() {
    while (taken_apart_ < bodies_.size()) take_apart(bodies_[taken_apart_++]);
}

void Bodies::take_apart(Body& body) {
    std::vector<std::pair<Term, PartIndex>> pending{{body.clause->body(), 0}};
    while (!pending.empty()) {
        const auto [term, parent] = pending.back();
        pending.pop_back();
        const auto index = static_cast<PartIndex>(body.parts.size());
        const Procedure* const procedure = program_.find(term.functor());
        body.parts.push_back({term, procedure, parent});
        if (index > parent + 1) body.parts[parent].second = index;
        if (procedure == nullptr) continue;
        const std::vector<std::size_t> operands = goal_arguments(*procedure);
        for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand)
            pending.emplace_back(term.arg(*operand), index);
        if (procedure->meaning != Meaning::clauses) continue;
        reach(*procedure);
        Uses& uses = uses_[procedure->functor.bits()];
        uses.all.push_back({&body, index});
        uses.by_key[key_of_goal(term)].push_back({&body, index});
    }
}

std::vector<Occurrence> Bodies::all() const {
    std::vector<Occurrence> found;
    found.reserve(bodies_.size());
    for (const Body& body : bodies_) found.push_back({&body, std::nullopt});
    return found;
}

void Bodies::find(Term atom, std::vector<Occurrence>& found) const {
    const Uses& uses = uses_.at(atom.functor().bits());
    const Key key = key_of_goal(atom);
    if (key == Key::any) {
        found.insert(found.end(), uses.all.begin(), uses.all.end());
        return;
    }
    for (const Key fitting : {key, Key::any}) {
        const auto some = uses.by_key.find(fitting);
        if (some != uses.by_key.end())
            found.insert(found.end(), some->second.begin(), some->second.end());
    }
}

}  // namespace semrun::fixpoint
