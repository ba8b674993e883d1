#include "semrun/views/formats/text/text.h"

#include <algorithm>

#include "semrun/views/figure/characters.h"
#include "semrun/views/figure/table_layout.h"
#include "semrun/views/figure/worksheet.h"
#include "semrun/views/formats/common/signs.h"

namespace semrun {
namespace {

constexpr std::size_t narrowest = 30;
constexpr std::size_t boundless = std::size_t{1} << 20U;
constexpr std::size_t column_gap = 2;

void spell_in_ascii(Drawing& drawing) {
    for_each_label(drawing, [](Label& label, Part, std::size_t) {
        label.text = to_ascii(label.text);
        label.highlight.reset();
    });
    for (std::string& note : drawing.notes) note = to_ascii(note);
    if (Table* const table = std::get_if<Table>(&drawing.content)) {
        for (Table::Column& column : table->columns) column.heading = to_ascii(column.heading);
    }
}

void add_row(Lines& lines, const Table& table, const std::vector<Label>& row,
             const std::vector<std::size_t>& widths) {
    const auto cells = lines_of_row(row, widths);
    for (std::size_t line = 0; line < cells.front().size(); ++line) {
        std::vector<std::string> padded;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (widths[i] == 0) continue;
            const std::string& text = cells[i][line].text;
            const std::string room(widths[i] - std::min(widths[i], width_of(text)), ' ');
            padded.push_back(table.columns[i].role == Table::Role::number ? room + text
                                                                          : text + room);
        }
        lines.push_back(join(padded, std::string(column_gap, ' ')));
    }
}

}  // namespace

Lines draw_text(const Table& table, const Screen& screen) {
    const std::vector<std::size_t> widths = column_widths(table, column_gap, screen.width);
    Lines lines;
    add_row(lines, table, headings_of(table), widths);
    lines.push_back(repeat(screen.choose("─", "-"), width_of(lines)));
    for (const auto& row : table.rows) add_row(lines, table, row, widths);
    return lines;
}

std::string render_text(Drawing drawing, const RenderSettings& settings) {
    const Screen screen{std::max(settings.width.value_or(boundless), narrowest), settings.ascii};
    if (screen.ascii) spell_in_ascii(drawing);
    Lines lines = std::visit([&](const auto& content) { return draw_text(content, screen); },
                             drawing.content);
    if (!drawing.notes.empty()) lines.emplace_back();
    for (const std::string& note : drawing.notes)
        std::ranges::move(wrap(note, screen.width), std::back_inserter(lines));
    std::string text;
    for (const std::string& line : lines)
        text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    return text;
}

}  // namespace semrun
