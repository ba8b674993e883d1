#pragma once

#include "checker/guide/guide.h"
#include "checker/replay/replay.h"
#include "checker/replay/search.h"

namespace semrun {

/// What the replays of the four depth-first machines have in common. In each of their states exactly
/// one rule applies, with one clause. So a step is right if and only if it is that one. The verdicts
/// come from the kernel for "no", which is led along the same search.
class DepthFirstReplay : public Replay {
public:
    DepthFirstReplay(const Program& program, const Start& start, const CheckSettings& settings);

    void step(const Step& step) override;
    /// By the machine's soundness theorem, and checked by the kernel of natural deduction.
    const Proof* proof() final;
    Search* search() override { return &search_; }
    /// Takes the step that the state dictates, and judges nothing. `reported` is as for `advance`.
    Rule walk_on(const Step& reported = {});
    /// Null if no kernel follows the run.
    Guide* guide() { return guide_ ? &*guide_ : nullptr; }

protected:
    /// Applies the rule that the state admits, and names it. It may be a final state's. `claimed` is
    /// looked at only for what the state does not determine.
    virtual Rule advance(const Step& claimed) = 0;
    /// The machine's soundness theorem, applied to the derivation of the present branch.
    virtual Proof soundness() = 0;

    MachineKind machine() const { return machine_; }
    [[noreturn]] void reject_goal(std::string_view complaint) const;

    Warrant warrant_answer(Term claimed) override;
    std::optional<Warrant> warrant_end() override;
    /// From the proof of the answer that the state has come to, for a replay of one branch alone.
    Warrant warrant_by_proof(Term claimed);
    void expect_answer(Term claimed);

    /// Has the kernel hear this once the step is accepted.
    void tell(const Word& word) { words_.push_back(word); }
    /// Is called once it has.
    virtual void heard() {}
    /// Makes every later verdict conditional on that assumption.
    void lose_kernel(const char* assumption) {
        if (guide_) unfollowed_ = assumption;
        guide_.reset();
    }
    /// Collects garbage, if there is enough and that rule allows it.
    void tidy_after(Rule rule);
    /// Names the terms that it has beside those of the search.
    virtual void keep(Compactor& /*compactor*/) {}
    /// The rule for built-ins, as far as the machines have it in common.
    BuiltinStep take_builtin(Rule rule, const Step& claimed);

    Search search_;
    CheckSettings settings_;
    std::optional<Guide> guide_;  ///< none if no verdict is wanted, or the kernel cannot follow
    std::vector<Word> words_;
    bool has_strayed_ = false;  ///< from the kernel's order of search, so that it is not led along

private:
    void expect(const Step& claimed);
    void expect_clause(const Step& step) const;
    void lead_kernel();
    void bring_kernel_to(Guide::Status status);
    [[noreturn]] void reject_rule(Rule claimed, Rule right) const;

    MachineKind machine_;
    const char* unfollowed_ = "steps that were not checked against logic";
    Proof proof_;
    bool at_answer_ = false;
};

}  // namespace semrun
