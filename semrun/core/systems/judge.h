#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "semantics/terms/term_table.h"
#include "semrun/core/run.h"

namespace semrun::systems {

/// Holds what a system of rules derives to the logic. A derivation by a user's rules proves nothing,
/// so each answer is put to the machines anew, and its verdict is the checker's on their run.
class Judge {
public:
    /// `effort` bounds each run of a machine.
    Judge(const Program& program, const Clause& query, Budget effort);

    /// Of an instance of the query's head. It is `conditional` if no machine settles it.
    Judgement answer(Term claimed);
    /// Of the claim that those were all: `pruned`, with an answer that was missed, or `complete`.
    /// Nothing if no machine settles it.
    std::optional<Judgement> end();
    const std::optional<Judgement>& rejection() const { return rejection_; }

private:
    /// Tries the machines with growing budgets, until `attempt` gives a verdict.
    template <class Attempt>
    std::optional<Judgement> settle(const Clause& query, Attempt attempt);
    Judgement judge(Term values);
    bool is_covered(Term values);
    Term without_constraints(Term answer, Arena& arena) const;
    Judgement reject(std::string reason);

    const Clause& query_;
    Budget effort_;
    Console silent_;
    World world_;
    bool is_horn_;
    TermTable answers_;
    std::unordered_map<Term, Judgement, TermHash> verdicts_;
    std::vector<Term> open_answers_;  ///< those with variables
    bool has_constraints_ = false;
    std::optional<Judgement> rejection_;
};

}  // namespace semrun::systems
