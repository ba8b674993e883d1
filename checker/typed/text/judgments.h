#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "checker/typed/text/line.h"

// The shapes of the judgments. Each function gives nothing for words of another shape.
namespace semrun::typed {

/// A / S / F
struct StateWords {
    Words goal, stack, alternatives;
};
std::optional<StateWords> state_words(Words words);

/// What stands over the arrow. `choice` is both C and CL.
enum class Arrow : std::uint8_t { choice, focus_left, focus_right, choice_right };

/// Γ, [D] →FL P · Ω, and its kin.
struct FocusingWords {
    Arrow arrow;
    Words left, right;
};
std::optional<FocusingWords> focusing_words(Words words);
/// The goals of G · Ω, and nothing if it does not end in ε.
std::optional<std::vector<Words>> stack_words(Words words);

/// Γ; Δ → G
struct LinearWords {
    std::vector<Words> gamma, delta;
    Words goal;
};
std::optional<LinearWords> linear_words(Words words);

}  // namespace semrun::typed
