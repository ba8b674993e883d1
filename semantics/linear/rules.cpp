// Backward chaining in linear logic, with the input and output contexts of Hodas and Miller and the
// slack of Cervesato, Hodas and Pfenning.
//
// Γ; Δ₀ \ Δ₁ →v G says that G is proved from Δ₀, leaving Δ₁. If v is 1, the proof could also use up
// any part of Δ₁. [D] is the clause in focus, and Ω lists assumptions yet to be taken apart.
#include "semantics/derivation/rule_tables.h"

namespace semrun {

// clang-format off
std::span<const RuleFigure> linear_rules() {
    using enum Rule;
    static const std::vector<RuleFigure> table{
        {tensor_right, "tensorR", "⊗R", {"Γ; Δ₀ \\ Δ₁ →v G₁", "Γ; Δ₁ \\ Δ₂ →w G₂"}, "Γ; Δ₀ \\ Δ₂ →u G₁ ⊗ G₂", "u = v ∨ w"},
        {one_right, "oneR", "1R", {}, "Γ; Δ \\ Δ →0 1"},
        {or_right_1, "plusR1", "⊕R₁", {"Γ; Δ₀ \\ Δ₁ →v G₁"}, "Γ; Δ₀ \\ Δ₁ →v G₁ ⊕ G₂"},
        {or_right_2, "plusR2", "⊕R₂", {"Γ; Δ₀ \\ Δ₁ →v G₂"}, "Γ; Δ₀ \\ Δ₁ →v G₁ ⊕ G₂"},
        {with_right, "withR", "&R", {"Γ; Δ₀ \\ Δ₁ →v G₁", "Γ; Δ₂ \\ Δ₃ →w G₂"}, "Γ; Δ₀ \\ Δ₄ →u G₁ & G₂", "second gives Δ₂; join gives Δ₄ and u"},
        {top_right, "topR", "⊤R", {}, "Γ; Δ \\ Δ →1 ⊤"},
        {lolli_right, "lolliR", "⊸R", {"Γ; Δ₀ \\ Δ₁; A →v G"}, "Γ; Δ₀ \\ Δ₁ →v A ⊸ G"},
        {bang_right, "bangR", "!R", {"Γ; · \\ · →v G"}, "Γ; Δ \\ Δ →0 !G"},
        {forall_right, "allR", "∀R", {"Γ; Δ₀ \\ Δ₁ →v G(c)"}, "Γ; Δ₀ \\ Δ₁ →v ∀x. G(x)", "c is fresh"},
        {exists_right, "exR", "∃R", {"Γ; Δ₀ \\ Δ₁ →v G(t)"}, "Γ; Δ₀ \\ Δ₁ →v ∃x. G(x)"},
        {equal_right, "eqR", "≐R", {}, "Γ; Δ \\ Δ →0 t ≐ t"},
        {arithmetic_right, "arithR", "arithR", {}, "Γ; Δ \\ Δ →0 E", "the arithmetic fact E holds"},

        {positive_id, "idPos", "id⁺", {}, "Γ; Δ₀ \\ Δ₁ →0 P⁺", "Δ₀ = Δ₁, P⁺; or else P⁺ ∈ Γ and Δ₀ = Δ₁"},
        {focus, "focus", "focus", {"Γ; Δ₀ \\ Δ₁; [D] →v P⁻"}, "Γ; Δ₀, D \\ Δ₁ →v P⁻"},
        {copy, "copy", "copy", {"Γ; Δ₀ \\ Δ₁; [D] →v P⁻"}, "Γ; Δ₀ \\ Δ₁ →v P⁻", "D ∈ Γ"},
        {flc, "clause", "clause", {"Γ; Δ₀ \\ Δ₁ →v G"}, "Γ; Δ₀ \\ Δ₁ →v P⁻", "G ⊸ P⁻ is an instance of a program clause; a fact has no premise"},

        {id, "id", "id", {}, "Γ; Δ \\ Δ; [P⁻] →0 P⁻"},
        {implies_left, "lolliL", "⊸L", {"Γ; Δ₀ \\ Δ₁; [D] →v P⁻", "Γ; Δ₁ \\ Δ₂ →w G"}, "Γ; Δ₀ \\ Δ₂; [G ⊸ D] →u P⁻", "u = v ∨ w"},
        {with_left_1, "withL1", "&L₁", {"Γ; Δ₀ \\ Δ₁; [D₁] →v P⁻"}, "Γ; Δ₀ \\ Δ₁; [D₁ & D₂] →v P⁻"},
        {with_left_2, "withL2", "&L₂", {"Γ; Δ₀ \\ Δ₁; [D₂] →v P⁻"}, "Γ; Δ₀ \\ Δ₁; [D₁ & D₂] →v P⁻"},
        {forall_left, "allL", "∀L", {"Γ; Δ₀ \\ Δ₁; [D(t)] →v P⁻"}, "Γ; Δ₀ \\ Δ₁; [∀x. D(x)] →v P⁻"},

        {tensor_left, "tensorL", "⊗L", {"Γ; Δ₀ \\ Δ₁; A₁, A₂, Ω →v G"}, "Γ; Δ₀ \\ Δ₁; A₁ ⊗ A₂, Ω →v G"},
        {one_left, "oneL", "1L", {"Γ; Δ₀ \\ Δ₁; Ω →v G"}, "Γ; Δ₀ \\ Δ₁; 1, Ω →v G"},
        {plus_left, "plusL", "⊕L", {"Γ; Δ₀ \\ Δ₁; A₁, Ω →v G", "Γ; Δ₂ \\ Δ₃; A₂, Ω →w G"}, "Γ; Δ₀ \\ Δ₄; A₁ ⊕ A₂, Ω →u G", "second gives Δ₂; join gives Δ₄ and u"},
        {zero_left, "zeroL", "0L", {}, "Γ; Δ \\ Δ; 0, Ω →1 G"},
        {exists_left, "exL", "∃L", {"Γ; Δ₀ \\ Δ₁; A(c), Ω →v G"}, "Γ; Δ₀ \\ Δ₁; ∃x. A(x), Ω →v G", "c is fresh"},
        {bang_left, "bangL", "!L", {"Γ, D; Δ₀ \\ Δ₁; Ω →v G"}, "Γ; Δ₀ \\ Δ₁; !D, Ω →v G", "D is a clause or a positive atom"},
        {store, "store", "store", {"Γ; Δ₀, D \\ Δ₁; Ω →v G"}, "Γ; Δ₀ \\ Δ₁ - D; D, Ω →v G", "D is a clause or a positive atom; see release"},

        {release, "release", "release", {}, "the premise of store or !L is proved", "a linear D is not in Δ₁, or v = 1"},
        {second, "second", "second", {}, "the first premise of &R or ⊕L is proved", "Δ₂ is Δ₀ if v = 1, and else Δ₀ - Δ₁"},
        {join, "join", "join", {}, "the second premise of &R or ⊕L is proved", "Δ₃ has nothing of Δ₀ - Δ₁, or w = 1; Δ₄ is what neither premise used; u = v ∧ w"},
        {reopen, "reopen", "reopen", {}, "the premise of !R is proved", "Δ can be used again"},
        {stuck, "stuck", "stuck", {}, "no rule applies", "the search resumes at its latest choice"},
    };
    return table;
}
// clang-format on

}  // namespace semrun
