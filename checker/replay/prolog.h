#pragma once

#include "checker/replay/backtracking.h"

namespace semrun {

/// Replays `prolog`. Here the origin of a cut is a step, as in Hannes Strass's "Pure Prolog" it is a
/// node of the tree: the cut drops every branch that was saved from that step on.
class PrologReplay : public ConnectivesReplay {
public:
    PrologReplay(const Program& program, const Start& start, const CheckSettings& settings);

    void pass_on_changes(CheckSettings& later) const override;

    /// Takes the steps that the rules dictate, with no machine to follow, up to an answer or the end.
    /// Nothing, if it comes to step `last`, or to one that the rules do not determine.
    std::optional<Rule> run_unaided(std::uint64_t last);

private:
    /// The solutions of a findall/3 so far.
    struct Bag {
        StepNumber opened;
        std::size_t bytes;  ///< with those of the bags around it
        Term pattern;
        std::vector<StoredTerm> solutions = {};
    };

    /// The progress of a branch that is for further clauses of the changed database.
    static constexpr Term by_database = known(":-");

    Rule advance(const Step& claimed) override;
    void keep(Compactor& compactor) override;
    Rule by_meaning(const Step& claimed);
    Rule atom();
    Rule falsehood();
    Rule truth_or_marker(const Step& claimed);

    // control.cpp
    Term goal_argument(std::size_t index);
    Rule enter(Rule rule, Term goal);
    std::size_t cut_back(StepNumber origin, const Step& claimed, Rule rule);
    Branch& branch_saved_at(StepNumber step);
    Rule cut(const Step& claimed);
    Rule once();
    Rule condition(Term if_then);
    Rule commit(const Frame& marker, const Step& claimed);
    Rule soft_commit(const Frame& marker);
    Rule negation();
    Rule negation_fails(const Frame& marker, const Step& claimed);
    Rule refuted(const Branch& branch, Term next);
    Rule apart();
    Rule phrase();
    Rule findall();
    Rule collect();
    Rule collected();
    Rule catching();
    Rule catch_exit(const Frame& marker);

    // outside_logic.cpp
    Term import(Term reported);
    bool may_change() const;
    void note_changes();
    void heard() override;
    Rule reported(const Step& claimed);
    Rule lookup(const Step& claimed);
    Rule cleanup(const Step& claimed);
    Rule throwing(const Step& claimed);
    void check_ball(Term ball);

    const bool library_may_change_;
    std::vector<Functor> changed_;       ///< by this run
    std::vector<Functor> newly_opened_;  ///< by this step
    Term assignments_;                   ///< of b_setval/2
    bool retrying_ = false;              ///< A came back from F for a further solution
    bool has_guards_ = false;            ///< call_cleanup/2 has been called
    std::vector<Bag> bags_;
};

}  // namespace semrun
