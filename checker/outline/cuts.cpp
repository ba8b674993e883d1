#include "checker/outline/cuts.h"

#include <algorithm>

#include "semantics/syntax/writer.h"
#include "semantics/terms/body.h"

namespace semrun {
namespace {

bool cuts_its_predicate(const Clause* clause) {
    for (std::vector<Term> pending{clause->body()}; !pending.empty();) {
        const Term goal = pending.back();
        pending.pop_back();
        if (goal == known("!")) return true;
        if (is_connective(goal)) pending.insert(pending.end(), {goal.arg(0), goal.arg(1)});
    }
    return false;
}

}  // namespace

CutNotes::CutNotes(const Proof& proof, const Program& program) : program_(program) {
    nearest_.reserve(proof.steps.size());
    for (const ProofStep& step : proof.steps) {
        const Procedure* found = nullptr;
        if (step.rule == ProofRule::clause) {
            const Procedure* const procedure = program.find(step.conclusion.deref().functor());
            if (procedure->owner == Owner::user && has_cut(*procedure)) found = procedure;
        }
        for (std::size_t i = 0; found == nullptr && i < premise_count(step.rule); ++i)
            found = nearest_[static_cast<std::size_t>(step.premises[i])];
        nearest_.push_back(found);
    }
}

std::string CutNotes::note_on(ProofId step) const {
    const Procedure* const procedure = nearest_[static_cast<std::size_t>(step)];
    if (procedure == nullptr) return {};
    return write_indicator(procedure->functor, program_) +
           " has a cut, and the proof is judged as logic: Prolog may not give this answer";
}

bool CutNotes::has_cut(const Procedure& procedure) {
    const auto [entry, is_new] = known_.try_emplace(&procedure);
    if (is_new) entry->second = std::ranges::any_of(procedure.clauses, cuts_its_predicate);
    return entry->second;
}

}  // namespace semrun
