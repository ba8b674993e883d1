#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "checker/linear/assumption_index.h"
#include "checker/linear/effort.h"
#include "checker/linear/fresh_constants.h"
#include "checker/linear/refuter.h"
#include "checker/refutation/clause_finder.h"

namespace semrun::linear {

/// All the ways to go on, of which there is at least one.
using Ways = std::vector<Way>;
/// The one rule that fitted and was applied, a choice, or the end of the branch.
using Outcome = std::variant<Rule, Ways, Closing>;

/// The rules of Γ; Δ₀ \ Δ₁ →v G, read for all their instances: if the branch can be finished to a
/// proof, then so can one of those that its outcome leaves.
class RefuterRules {
public:
    struct Snapshot {
        Branch::Snapshot branch;
        std::size_t index;
        FreshConstants::Mark constants;
    };

    RefuterRules(const Signature& signature, const Clause& query, std::size_t memory,
                 Effort& effort);

    Outcome apply();
    Snapshot snapshot() const { return {branch_.snapshot(), index_.mark(), constants_.mark()}; }
    /// Goes back to a fork, and takes one of its ways.
    void enter(const Way& way, const Snapshot& fork);

    const Branch& branch() const { return branch_; }
    const Formula& query() const { return query_; }
    /// The query's head, as the branch has bound it.
    Term answer() { return heap().compound(known("$record"), query_.values); }
    std::size_t bytes() const { return branch_.bytes() + index_.bytes() + constants_.bytes(); }

private:
    Outcome on_goal(Formula goal);
    Outcome tensor_right(const Formula& goal);
    Outcome one_right();
    void plus_right(std::size_t side);
    Outcome with_right(const Formula& goal);
    Outcome top_right();
    Outcome lolli_right(const Formula& goal);
    Outcome bang_right(const Formula& goal);
    Outcome forall_right(const Formula& goal);
    Outcome exists_right(const Formula& goal, Form form);
    Outcome equal_right(const Formula& goal);
    Outcome arithmetic_right(const Formula& goal);

    Outcome on_atom(const Formula& goal);
    void focus(Stored resource);
    void copy(Stored assumption);
    void clause(const Clause& clause);
    Outcome on_focus(Formula focus);
    Outcome id(const Formula& focus);
    Outcome lolli_left(const Formula& focus);
    void with_left(std::size_t side);
    Outcome forall_left(const Formula& focus);

    Outcome on_assumption(Formula assumed);
    Outcome tensor_left(const Formula& assumed);
    static Outcome one_left();
    Outcome plus_left(const Formula& assumed);
    Outcome zero_left();
    Outcome exists_left(const Formula& assumed);
    Outcome bang_left(const Formula& assumed);
    Outcome store(const Formula& assumed);

    Outcome after_premise();
    Outcome release(const ScopeEnd& scope);
    Outcome second(const OtherPremise& other);
    Outcome join(const Comparison& comparison);
    Outcome reopen(const BangEnd& end);

    /// Nothing if the bindings are made. Otherwise why not, and the listener does not see them.
    template <class Unify>
    std::optional<Closing> bind(Unify unify, Closing otherwise = Closing::not_unifiable);
    template <class Unify>
    bool could_bind(Unify unify);
    bool unify(const Formula& left, const Formula& right);
    Rule go_on(Rule rule, const Formula& goal);
    Rule done(Rule rule);
    Rule resume(Rule rule);
    void assume(const Formula& formula);
    void put_in_focus(const Formula& formula);
    void open_scope(const Formula& assumed, Depth depth);
    void share(const Formula& goal, List<Named> pending);
    void use_up(Stored resource);
    Arena& heap() { return branch_.unifier.heap; }

    const Signature& signature_;
    Effort& effort_;
    Branch branch_;
    Branch::Registers& now_ = branch_.now;
    AssumptionIndex index_{signature_, branch_};
    FreshConstants constants_{branch_.unifier};
    ClauseFinder clauses_{signature_.program(), branch_.unifier};
    Formula query_;
};

}  // namespace semrun::linear
