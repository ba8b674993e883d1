#pragma once

#include "semantics/derivation/derivation.h"
#include "semantics/derivation/proof.h"

namespace semrun {

/// The induction hypothesis of both soundness proofs, as data: a proof for each goal that is still to
/// be solved, the current one on top. Induction goes from the axiom down, so a derivation is read
/// backwards. It is one that replay has accepted; if it were not, the kernel would not be fooled.
class ProofStack {
public:
    ProofStack(std::size_t steps, Selection selection) : selection_(selection) {
        proof_.steps.reserve(steps + 1);
        proof_.add({.rule = ProofRule::truth, .conclusion = known("true")});
    }

    /// ⊤I. All its uses share one step.
    void push_truth() { stack_.push_back(ProofId{}); }
    ProofId pop() {
        const ProofId top = stack_.at(stack_.size() - 1);
        stack_.pop_back();
        return top;
    }

    /// Replaces the rule's premises, the first of them on top, by its conclusion.
    void apply(ProofRule rule, Term conclusion) {
        ProofStep step{.rule = rule, .conclusion = conclusion};
        for (std::size_t i = 0; i < premise_count(rule); ++i) step.premises[i] = pop();
        if (rule == ProofRule::conjunction && selection_ == Selection::right) {
            std::swap(step.premises[0], step.premises[1]);
        }
        stack_.push_back(proof_.add(step));
    }

    /// Replaces a proof of the clause's body by one of the goal.
    void apply_clause(const Inference& use) {
        stack_.push_back(
            proof_.add({ProofRule::clause, {}, use.goal, {pop()}, use.clause, use.instance}));
    }

    /// Inversion: replaces a proof of a conjunction by that of the conjunct that is selected second.
    void keep_second_conjunct() {
        stack_.push_back(proof_[pop()].premises[selection_ == Selection::left ? 1 : 0]);
    }

    /// A built-in. If it has left a goal, the proof of that is on top.
    void apply_builtin(const Inference& use, const Program& program, Arena& arena);

    Proof finish() { return std::move(proof_); }

private:
    void apply_tests(Term condition, const Program& program);

    Selection selection_;
    Proof proof_;
    std::vector<ProofId> stack_;
};

}  // namespace semrun
