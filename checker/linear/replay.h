#pragma once

#include <optional>
#include <string>

#include "checker/guide/escort.h"
#include "checker/linear/branch.h"
#include "checker/linear/kernel.h"
#include "checker/linear/refuter.h"
#include "checker/replay/replay.h"

namespace semrun::linear {

/// Checks that each step of the linear machine is an instance of its rule, and turns the steps of
/// each answer into a proof for the kernel. It takes the machine's word for where the search gives
/// up and goes back to, and leaves it to the refuter to say whether anything was lost by that.
class LinearReplay final : public Replay {
public:
    LinearReplay(const Program& program, const Start& start, const CheckSettings& settings,
                 ClauseChoices order);

    void step(const Step& step) override;

    const Signature& signature() const { return signature_; }
    const Branch& branch() const { return branch_; }
    const Formula& query() const { return query_; }
    /// The bindings as the last step found them, after any going back.
    const Unifier::Mark& before() const { return before_; }
    /// Shows the listener the proof of the last answer.
    void recheck(const Kernel::Listener& listener);
    /// What the refuter makes of the answers so far, with an effort in proportion to the steps.
    Refutation refute(RefutationListener* listener = nullptr);

private:
    Warrant warrant_answer(Term claimed) override;
    std::optional<Warrant> warrant_end() override;
    void keep_to_budget(std::size_t wanted) const;
    void go_back(StepNumber choice);
    std::variant<Derivable, Flaw> check(const Kernel::Listener& listener);
    void remember(Term derived, Term claimed);
    std::string complaint(const LeftOut& left_out) const;

    Signature signature_;
    std::size_t memory_;
    ClauseChoices order_;
    const Clause& question_;
    std::optional<Claims> claims_;  ///< none once they have outgrown their memory
    std::optional<Escort> escort_;  ///< for a query of Horn clauses, if no proofs are wanted
    Branch branch_;
    Formula query_;
    Unifier::Mark before_ = {};
    bool has_proof_ = true;
    bool blocked_ = false;  ///< the search is stuck, or has given an answer
    std::uint64_t steps_ = 0;
    std::vector<std::pair<StepNumber, Branch::Snapshot>> choices_;
};

}  // namespace semrun::linear
