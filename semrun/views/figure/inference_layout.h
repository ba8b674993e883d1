#pragma once

#include "semrun/views/figure/figure.h"

// Where the parts of an inference figure go from left to right, in any unit of length.
namespace semrun {

struct NodeWidths {
    std::size_t conclusion;
    std::size_t side;  ///< of what stands beside the bar, with the space before it
};

struct NodePlace {
    std::size_t conclusion;  ///< its left end
    std::size_t bar_left, bar_right;
};

struct InferenceLayout {
    std::vector<NodePlace> places;
    std::size_t width;
};

/// A bar spans its conclusion and the conclusions of its premises, whose proofs are `gap` apart.
InferenceLayout lay_out(const InferenceFigure& figure, const std::vector<NodeWidths>& widths,
                        std::size_t gap);

/// In characters, with no line broken.
std::vector<NodeWidths> character_widths(const InferenceFigure& figure);

/// The panel, and after it the subproofs D₁, D₂, … that had to be taken out to fit the width.
Panels split_to_fit(const Panel& panel, const std::vector<NodeWidths>& widths, std::size_t width);

/// Between premises, in characters.
inline constexpr std::size_t premise_gap = 3;
/// That of `D₁₀₀ … D₁₉₉`, even in ASCII.
inline constexpr std::size_t widest_reference = 15;

}  // namespace semrun
