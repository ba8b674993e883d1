#pragma once

#include "checker/replay/depth_first.h"

namespace semrun {

/// The rules of A / S / F for the connectives. A is the search's goal, S its stack and F its branches.
class ConnectivesReplay : public DepthFirstReplay {
public:
    using DepthFirstReplay::DepthFirstReplay;

protected:
    static constexpr Term top = known("true");
    static constexpr Term bottom = known("fail");

    Proof soundness() final;

    /// Notes the step, and goes on with `goal`.
    Rule go(Rule rule, Term goal, Support support = Support::logic);
    Rule fail(Rule rule);
    Rule conjunction();
    Rule truth();
    Rule disjunction();
    Rule equality();
    Rule arithmetic();
    Rule builtin(const Step& claimed);
    /// Whether the rule dif⊥ applies.
    bool dif_fails() const { return search_.goal != bottom && !search_.differences.hold(); }
};

class BacktrackReplay final : public ConnectivesReplay {
public:
    using ConnectivesReplay::ConnectivesReplay;

    /// Set while A is the disjunction of the goal's cases, from this clause on.
    const Clause* cases() const { return cases_; }

private:
    Rule advance(const Step& claimed) override;
    Rule atom();
    Rule split_cases();
    Rule falsehood();
    void enter_case(const Clause& clause);

    const Clause* cases_ = nullptr;
};

}  // namespace semrun
