#pragma once

#include <span>
#include <string_view>

#include "semrun/views/figure/figure.h"

// Text as a row of cells of one width, which it is on a terminal and in the pictures.
namespace semrun {

std::size_t width_of(std::string_view text);
std::size_t width_of(std::span<const std::string> lines);

/// Breaks after commas and between words where it can.
std::vector<std::string> wrap(std::string_view text, std::size_t width);
/// The text, or for a blank as many `_` as it is wide.
std::string shown(const Label& label);
/// `wrap`, with the blank of each line.
std::vector<std::string> shown_lines(const Label& label, std::size_t width);
/// `shown_lines`, each with its share of the highlight. A blank has none.
std::vector<Label> highlighted_lines(const Label& label, std::size_t width);

/// A label's text, cut where its highlight starts and ends.
struct LabelParts {
    std::string before, highlighted, after;
};
LabelParts parts_of(const Label& label);

/// At most so many characters, the last of them `…` if some are lost.
std::string shorten(const std::string& text, std::size_t characters);
std::string join(std::span<const std::string> items, std::string_view between);
std::string repeat(std::string_view text, std::size_t times);

}  // namespace semrun
