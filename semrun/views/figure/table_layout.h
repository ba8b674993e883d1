#pragma once

#include "semrun/views/figure/figure.h"

namespace semrun {

/// The width of each column in characters: 0 for one with nothing in it. The widest give way until
/// all, `gap` apart, fit the width.
std::vector<std::size_t> column_widths(const Table& table, std::size_t gap, std::size_t width);

/// The lines of each cell of a row, as many for each. A line that goes on is indented.
std::vector<std::vector<Label>> lines_of_row(const std::vector<Label>& row,
                                             const std::vector<std::size_t>& widths);

std::vector<Label> headings_of(const Table& table);

}  // namespace semrun
