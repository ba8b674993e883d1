#include "semrun/views/figure/table_layout.h"

#include <algorithm>

#include "semrun/views/figure/characters.h"

namespace semrun {

std::vector<std::size_t> column_widths(const Table& table, std::size_t gap, std::size_t width) {
    constexpr std::size_t narrowest = 3;
    std::vector<std::size_t> widths(table.columns.size());
    std::size_t total = 0;
    for (std::size_t i = 0; i < widths.size(); ++i) {
        for (const auto& row : table.rows) widths[i] = std::max(widths[i], width_of(row[i].text));
        if (widths[i] == 0) continue;
        widths[i] = std::max(widths[i], width_of(table.columns[i].heading));
        total += widths[i] + (total > 0 ? gap : 0);
    }
    for (; total > width; --total) {
        std::size_t& widest = *std::ranges::max_element(widths);
        if (widest <= narrowest) break;
        --widest;
    }
    return widths;
}

std::vector<std::vector<Label>> lines_of_row(const std::vector<Label>& row,
                                             const std::vector<std::size_t>& widths) {
    constexpr std::size_t indent = 2;
    std::vector<std::vector<Label>> cells(row.size());
    std::size_t height = 1;
    for (std::size_t i = 0; i < row.size(); ++i) {
        if (widths[i] == 0) continue;
        const bool fits = width_of(row[i].text) <= widths[i];
        cells[i] = highlighted_lines(row[i], fits ? widths[i] : widths[i] - indent);
        for (std::size_t line = 1; line < cells[i].size(); ++line) {
            Label& later = cells[i][line];
            later.text.insert(0, indent, ' ');
            if (later.highlight) later.highlight->start += indent;
        }
        height = std::max(height, cells[i].size());
    }
    for (auto& cell : cells) cell.resize(height);
    return cells;
}

std::vector<Label> headings_of(const Table& table) {
    std::vector<Label> headings;
    headings.reserve(table.columns.size());
    for (const Table::Column& column : table.columns) headings.emplace_back(column.heading);
    return headings;
}

}  // namespace semrun
