#include "checker/linear/sequent_proof.h"

#include <array>

namespace semrun::linear {

std::size_t premise_count(const SequentStep& step) {
    using enum SequentRule;
    switch (step.rule) {
        case tensor_right:
        case plus_left:
        case with_right:
        case lolli_left: return 2;
        case clause: return step.clause->is_fact() ? 0 : 1;
        case id:
        case one_right:
        case zero_left:
        case top_right:
        case equal_right:
        case arithmetic_right: return 0;
        default: return 1;
    }
}

std::string_view name_of(SequentRule rule) {
    constexpr auto names = std::to_array<std::string_view>(
        {"id",  "copy", "clause", "⊗R", "⊗L", "1R", "1L", "⊕R₁", "⊕R₂", "⊕L", "0L", "&R",    "&L₁",
         "&L₂", "⊤R",   "⊸R",     "⊸L", "!R", "!L", "∀R", "∀L",  "∃R",  "∃L", "≐R", "arithR"});
    return names.at(static_cast<std::size_t>(rule));
}

}  // namespace semrun::linear
