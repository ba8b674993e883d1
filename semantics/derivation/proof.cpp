#include "semantics/derivation/proof.h"

namespace semrun {

std::vector<ProofId> flat_premises(const Proof& proof, ProofId id) {
    const ProofStep& step = proof[id];
    const bool from_clause = step.rule == ProofRule::clause || step.rule == ProofRule::asserted;
    if (from_clause && proof[step.premises[0]].rule == ProofRule::truth) return {};
    std::vector<ProofId> flat;
    std::vector<ProofId> pending(
        step.premises.rend() - static_cast<std::ptrdiff_t>(premise_count(step.rule)),
        step.premises.rend());
    while (!pending.empty()) {
        const ProofId next = pending.back();
        pending.pop_back();
        if (proof[next].rule == ProofRule::conjunction) {
            pending.insert(pending.end(), proof[next].premises.rbegin(),
                           proof[next].premises.rend());
        } else {
            flat.push_back(next);
        }
    }
    return flat;
}

std::string rule_name(const ProofStep& step, const Program& program) {
    using enum ProofRule;
    switch (step.rule) {
        case truth: return "⊤I";
        case conjunction: return "∧I";
        case left: return "∨I₁";
        case right: return "∨I₂";
        case equality: return "≐I";
        case existential: return "∃I";
        case clause: return program.rule_name(*step.clause);
        case arithmetic: return "arith";
        case lemma: return "lemma";
        case neutral: return step.conclusion == known("!") ? "cut" : "output";
        case call:
            return program.meaning_of(step.conclusion.deref()) == Meaning::grammar ? "phrase"
                                                                                   : "call";
        case then_branch: return "then";
        case else_branch: return "else";
        case fact: return "built-in";
        case refuted: return "refuted";
        case assumed: return "assumed";
        case asserted: return "asserted";
        case caught: break;
    }
    return "caught";
}

}  // namespace semrun
