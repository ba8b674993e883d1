// The rules of Frank Pfenning's "Goal Stacks", with those for ∨, ≐ and arithmetic added.
#include "semantics/derivation/rule_tables.h"

namespace semrun {

using enum Rule;

// clang-format off
std::span<const RuleFigure> backchain_rules() {
    static const std::vector<RuleFigure> table{
        {flc, "FLC", "FLC", {"Γ, [D] →FL P"}, "Γ →C P", "D ∈ Γ"},
        {id, "id", "id", {}, "Γ, [P] →FL P"},
        {implies_left, "impL", "⊃L", {"Γ →FR [G]"}, "Γ, [G ⊃ P] →FL P"},
        {forall_left, "allL", "∀L", {"Γ, [D(t)] →FL P"}, "Γ, [∀x. D(x)] →FL P"},
        {and_right, "andR", "∧R", {"Γ →FR [G₁]", "Γ →FR [G₂]"}, "Γ →FR [G₁ ∧ G₂]"},
        {top_right, "topR", "⊤R", {}, "Γ →FR [⊤]"},
        {exists_right, "exR", "∃R", {"Γ →FR [G(t)]"}, "Γ →FR [∃x. G(x)]"},
        {cfr, "CFR", "CFR", {"Γ →C P"}, "Γ →FR [P]"},
        {or_right_1, "orR1", "∨R₁", {"Γ →FR [G₁]"}, "Γ →FR [G₁ ∨ G₂]"},
        {or_right_2, "orR2", "∨R₂", {"Γ →FR [G₂]"}, "Γ →FR [G₁ ∨ G₂]"},
        {equal_right, "eqR", "≐R", {}, "Γ →FR [t ≐ t]"},
        {arithmetic_right, "arithR", "arithR", {}, "Γ →FR [E]", "the arithmetic fact E holds"},
        {builtin_right, "builtinR", "built-inR", {"Γ →FR [B]"}, "Γ →FR [P]", "the built-in P leaves B, which is ⊤ but for phrase; for ⊤ there is no premise"},
        {dif_fails, "dif-fails", "dif⊥", {}, "no rule applies", "the two sides of an open dif have become the same"},
        {stuck, "stuck", "stuck", {}, "no rule applies", "the search resumes at its latest choice"},
    };
    return table;
}

std::span<const RuleFigure> goalstack_rules() {
    static const std::vector<RuleFigure> table{
        {flcl, "FLCL", "FLCL", {"Γ, [D] →FL P · Ω"}, "Γ →CL P · Ω", "D ∈ Γ"},
        {id, "id", "id", {"Γ →CR Ω"}, "Γ, [P] →FL P · Ω"},
        {implies_left, "impL", "⊃L", {"Γ →FR [G] · Ω"}, "Γ, [G ⊃ P] →FL P · Ω"},
        {forall_left, "allL", "∀L", {"Γ, [D(t)] →FL P · Ω"}, "Γ, [∀x. D(x)] →FL P · Ω"},
        {and_right, "andR", "∧R", {"Γ →FR [G₁] · (G₂ · Ω)"}, "Γ →FR [G₁ ∧ G₂] · Ω"},
        {top_right, "topR", "⊤R", {"Γ →CR Ω"}, "Γ →FR [⊤] · Ω"},
        {exists_right, "exR", "∃R", {"Γ →FR [G(t)] · Ω"}, "Γ →FR [∃x. G(x)] · Ω"},
        {cfr, "CFR", "CFR", {"Γ →CL P · Ω"}, "Γ →FR [P] · Ω"},
        {frcr, "FRCR", "FRCR", {"Γ →FR [G] · Ω"}, "Γ →CR G · Ω"},
        {cr, "CR", "CR", {}, "Γ →CR ε"},
        {or_right_1, "orR1", "∨R₁", {"Γ →FR [G₁] · Ω"}, "Γ →FR [G₁ ∨ G₂] · Ω"},
        {or_right_2, "orR2", "∨R₂", {"Γ →FR [G₂] · Ω"}, "Γ →FR [G₁ ∨ G₂] · Ω"},
        {equal_right, "eqR", "≐R", {"Γ →CR Ω"}, "Γ →FR [t ≐ t] · Ω"},
        {arithmetic_right, "arithR", "arithR", {"Γ →CR Ω"}, "Γ →FR [E] · Ω", "the arithmetic fact E holds"},
        {builtin_right, "builtinR", "built-inR", {"Γ →CR Ω"}, "Γ →FR [P] · Ω", "the built-in P holds; for phrase, the premise is Γ →FR [B] · Ω with the goal B that it stands for"},
        {dif_fails, "dif-fails", "dif⊥", {}, "no rule applies", "the two sides of an open dif have become the same"},
        {stuck, "stuck", "stuck", {}, "no rule applies", "the search resumes at its latest choice"},
    };
    return table;
}
// clang-format on

}  // namespace semrun
