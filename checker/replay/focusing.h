#pragma once

#include "checker/replay/depth_first.h"

namespace semrun {

/// Replays `backchain` and `goalstack`. Taken in the order of the search, their derivations differ in
/// how the next goal comes up: as the next open premise, or from Ω by a rule.
class FocusingReplay final : public DepthFirstReplay {
public:
    enum class Sequent : std::uint8_t {
        choice_left,
        focus_left,
        focus_right,
        choice_right,
        derived,
        blocked
    };
    enum class Scope : std::uint8_t {
        search,      ///< the steps of the machine's whole search
        any_order,   ///< those of a search that may take any clause and either side of ∨
        derivation,  ///< those of one derivation, with no account of other choices
    };

    FocusingReplay(const Program& program, const Start& start, const CheckSettings& settings,
                   Scope scope = Scope::search)
        : DepthFirstReplay(program, start, settings), scope_(scope) {
        if (scope == Scope::derivation) guide_.reset();
    }

    Sequent sequent() const { return sequent_; }

private:
    Rule advance(const Step& claimed) override;
    Proof soundness() override;
    Warrant warrant_answer(Term claimed) override;
    std::optional<Warrant> warrant_end() override;

    Rule choose_left(const Step& claimed);
    Rule focus_on(const ClauseUse& use);
    Rule focus_left();
    Rule focus_right(const Step& claimed);
    Rule choose_right(const Step& claimed);
    Rule builtin_right(const Step& claimed);
    Rule go_back(const Step& claimed);
    std::optional<Rule> choose_freely(const Step& claimed, const Clause& first, Term tried);
    std::optional<Rule> take_up(const Branch& branch, const Step& claimed);
    Rule descend(Rule rule, std::size_t argument);
    Rule close_if(bool holds, Rule rule);

    Scope scope_;
    Sequent sequent_ = Sequent::focus_right;
    Inference focus_{};  ///< the choice of the clause under left focus
    std::uint32_t quantifiers_ = 0;
};

}  // namespace semrun
