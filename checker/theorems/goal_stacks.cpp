#include "checker/theorems/goal_stacks.h"

#include "checker/theorems/proof_stack.h"

namespace semrun {
namespace {

/// Whether the rule has no premise in Figure 1, and so has Γ →CR Ω for its premise with stacks.
bool is_leaf(const Inference& inference) {
    const Rule rule = inference.rule;
    if (rule == Rule::builtin_right) return inference.sequel == Sequel::none;
    return rule == Rule::id || rule == Rule::top_right || rule == Rule::equal_right ||
           rule == Rule::arithmetic_right;
}

}  // namespace

// The hypothesis gives a derivation of the goal, followed by one for each goal of Ω. As derivations
// are laid out, the second premise of ∧R is then already in its place.
Derivation theorem_1(const Derivation& with_stacks) {
    Derivation backchained;
    backchained.reserve(with_stacks.size());
    for (Inference inference : with_stacks) {
        // Part (1): FRCR and CR only gather the derivations for Ω, and ∧R's case takes them apart.
        if (inference.rule == Rule::frcr || inference.rule == Rule::cr) continue;
        // Part (2). In parts (3) and (4), each rule becomes its namesake.
        if (inference.rule == Rule::flcl) inference.rule = Rule::flc;
        backchained.push_back(inference);
    }
    return backchained;
}

// A leaf is continued by the derivation E of Γ →CR Ω. That is CR where Ω is empty, and otherwise
// the FRCR that the case of ∧R built over the derivation of its second premise, which comes next.
Derivation theorem_3(const Derivation& backchained) {
    Derivation with_stacks;
    std::size_t omega = 0;
    for (Inference inference : backchained) {
        if (inference.rule == Rule::flc) inference.rule = Rule::flcl;
        with_stacks.push_back(inference);
        if (inference.rule == Rule::and_right) ++omega;
        if (!is_leaf(inference)) continue;
        with_stacks.push_back({omega == 0 ? Rule::cr : Rule::frcr});
        if (omega > 0) --omega;
    }
    return with_stacks;
}

Proof defocus(const Derivation& backchained, Selection selection, const Program& program,
              Arena& arena) {
    ProofStack proofs(backchained.size() / 4, selection);
    for (auto inference = backchained.rbegin(); inference != backchained.rend(); ++inference) {
        const Term goal = inference->goal;
        switch (inference->rule) {
            case Rule::id:  // The body of a fact is ⊤.
            case Rule::top_right: proofs.push_truth(); break;
            case Rule::flc: proofs.apply_clause(*inference); break;
            case Rule::and_right: proofs.apply(ProofRule::conjunction, goal); break;
            case Rule::or_right_1: proofs.apply(ProofRule::left, goal); break;
            case Rule::or_right_2: proofs.apply(ProofRule::right, goal); break;
            case Rule::exists_right: proofs.apply(ProofRule::existential, goal); break;
            case Rule::equal_right: proofs.apply(ProofRule::equality, goal); break;
            case Rule::arithmetic_right: proofs.apply(ProofRule::arithmetic, goal); break;
            case Rule::builtin_right: proofs.apply_builtin(*inference, program, arena); break;
            default: break;  // CFR, ∀L and ⊃L are all part of the use of a clause.
        }
    }
    return proofs.finish();
}

}  // namespace semrun
