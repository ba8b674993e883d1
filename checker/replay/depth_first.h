#pragma once

#include "checker/replay/replay.h"
#include "checker/replay/search.h"

namespace semrun {

/// What the replays of the four depth-first machines have in common. In each of their states exactly
/// one rule applies, with one clause. So a step is right if and only if it is that one.
class DepthFirstReplay : public Replay {
public:
    DepthFirstReplay(const Program& program, const Start& start, const CheckSettings& settings)
        : search_(program, start, settings.memory), machine_(start.machine) {}

    void step(const Step& step) final;
    Judgement answer(Term claimed) final;
    std::optional<Judgement> exhausted() override;
    const Proof* proof() const final { return &proof_; }
    Search* search() final { return &search_; }
    /// Takes the step that the state dictates, with no machine to follow, and judges nothing.
    Rule walk_on();

protected:
    /// Applies the rule that the state admits, and names it. It may be a final state's. `claimed` is
    /// looked at only for what the state does not determine.
    virtual Rule advance(const Step& claimed) = 0;
    /// The machine's soundness theorem, applied to the derivation of the present branch.
    virtual Proof soundness() = 0;

    MachineKind machine() const { return machine_; }
    [[noreturn]] void reject_goal(std::string_view complaint) const;
    /// The kernel's verdict on the answer that the state has come to.
    Judgement prove();

    Search search_;

private:
    void expect(const Step& claimed);
    [[noreturn]] void reject_rule(Rule claimed, Rule right) const;

    MachineKind machine_;
    Proof proof_;
};

}  // namespace semrun
