#include "checker/theorems/backtracking.h"

#include "checker/theorems/proof_stack.h"

namespace semrun {
namespace {

/// The premise had ⊤, or some other stand-in, for its goal. Its proof gives way to an axiom.
void close(ProofStack& proofs, ProofRule axiom, Term goal) {
    proofs.pop();
    proofs.apply(axiom, goal);
}

/// The case's proof is of P ≐ H ∧ B, and the user's clause needs that of B.
void fold_case(ProofStack& proofs, const Inference& inference) {
    if (inference.clause->is_fact()) {
        proofs.pop();
        proofs.push_truth();
    } else {
        proofs.keep_second_conjunct();
    }
    proofs.apply_clause(inference);
}

/// A proof of the alternative that ⊥ took up.
void take_alternative(ProofStack& proofs, const Inference& inference, const Program& program,
                      Arena& arena) {
    const Term goal = inference.goal;
    if (!goal.is(known(";", 2))) {
        close(proofs, ProofRule::refuted, goal);
    } else if (is_if_then_else(goal)) {
        proofs.apply(ProofRule::refuted, arena.compound(program.original(known("\\+", 1)).name(),
                                                        {goal.arg(0).arg(0)}));
        proofs.apply(ProofRule::else_branch, goal);
    } else {
        proofs.apply(ProofRule::right, goal);
    }
}

}  // namespace

Proof theorem_5_1(const Derivation& derivation, Selection selection, const Program& program,
                  Arena& arena) {
    ProofStack proofs(derivation.size(), selection);
    for (auto inference = derivation.rbegin(); inference != derivation.rend(); ++inference) {
        const Term goal = inference->goal;
        switch (inference->rule) {
            case Rule::answer:
            case Rule::truth: proofs.push_truth(); break;
            case Rule::conjunction: proofs.apply(ProofRule::conjunction, goal); break;
            case Rule::atom:
            case Rule::redo: proofs.apply_clause(*inference); break;
            case Rule::cases: fold_case(proofs, *inference); break;
            case Rule::disjunction: proofs.apply(ProofRule::left, goal); break;
            case Rule::falsehood: take_alternative(proofs, *inference, program, arena); break;
            case Rule::equal: close(proofs, ProofRule::equality, goal); break;
            case Rule::arithmetic: close(proofs, ProofRule::arithmetic, goal); break;
            case Rule::existential: proofs.apply(ProofRule::existential, goal); break;
            case Rule::call:
                if (inference->sequel == Sequel::grammar_body) {
                    proofs.apply_builtin(*inference, program, arena);
                    break;
                }
                [[fallthrough]];
            case Rule::once:
            case Rule::catching: proofs.apply(ProofRule::call, goal); break;
            case Rule::condition: proofs.apply(ProofRule::then_branch, goal); break;
            case Rule::apart: close(proofs, ProofRule::refuted, goal); break;
            case Rule::lookup: proofs.apply(ProofRule::asserted, goal); break;
            case Rule::throwing: proofs.apply(ProofRule::caught, goal); break;
            case Rule::cut: close(proofs, ProofRule::neutral, goal); break;
            case Rule::collected: close(proofs, ProofRule::fact, goal); break;
            default:
                if (inference->sequel == Sequel::none) proofs.pop();
                proofs.apply_builtin(*inference, program, arena);
        }
    }
    return proofs.finish();
}

}  // namespace semrun
