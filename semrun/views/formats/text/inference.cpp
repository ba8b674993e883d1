#include <algorithm>
#include <map>

#include "semrun/views/figure/characters.h"
#include "semrun/views/figure/inference_layout.h"
#include "semrun/views/formats/common/signs.h"
#include "semrun/views/formats/text/text.h"

namespace semrun {
namespace {

using Kind = InferenceFigure::Kind;

/// The text of a node, broken so that a figure with one premise a rule always fits.
struct Block {
    Lines conclusion;
    Lines side;  ///< from the bar down
};

Lines side_of(const InferenceFigure::Node& node, std::size_t width) {
    if (node.kind != Kind::rule) return {};
    Lines lines = shown_lines(node.rule, width);
    const Lines note = shown_lines(node.note, width);
    if (lines.size() == 1 && note.size() == 1 && width_of(lines) + 2 + width_of(note) <= width)
        return {lines[0] + "  " + note[0]};
    lines.insert(lines.end(), note.begin(), note.end());
    return lines;
}

/// How a line is shared between conclusions and what stands beside the bars.
struct Room {
    std::size_t conclusion, side;
};

Room room_in(const InferenceFigure& figure, std::size_t width) {
    std::size_t conclusions = widest_reference;
    for (const auto& node : figure.nodes)
        conclusions = std::max(conclusions, width_of(node.conclusion.text));
    const std::size_t side = width - 2 - std::min(conclusions, 2 * width / 3);
    std::size_t used = 0;
    for (const auto& node : figure.nodes) used = std::max(used, width_of(side_of(node, side)));
    return {width - 2 - used, side};
}

std::vector<Block> blocks_of(const InferenceFigure& figure, Room room) {
    std::vector<Block> blocks;
    blocks.reserve(figure.nodes.size());
    for (const auto& node : figure.nodes)
        blocks.push_back({shown_lines(node.conclusion, room.conclusion), side_of(node, room.side)});
    return blocks;
}

std::vector<NodeWidths> widths_of(const std::vector<Block>& blocks) {
    std::vector<NodeWidths> widths;
    widths.reserve(blocks.size());
    for (const Block& block : blocks)
        widths.push_back(
            {width_of(block.conclusion), block.side.empty() ? 0 : 1 + width_of(block.side)});
    return widths;
}

/// Rows are counted from the bottom.
class Canvas {
public:
    void put(std::size_t row, std::size_t column, const std::string& text) {
        if (rows_.size() <= row) rows_.resize(row + 1);
        rows_[row].emplace(column, text);
    }

    void print(Lines& lines) const {
        for (auto row = rows_.rbegin(); row != rows_.rend(); ++row) {
            std::string& line = lines.emplace_back();
            std::size_t used = 0;
            for (const auto& [column, text] : *row) {
                line.append(column - std::min(column, used), ' ').append(text);
                used = column + width_of(text);
            }
        }
    }

private:
    std::vector<std::map<std::size_t, std::string>> rows_;
};

void draw_figure(const InferenceFigure& figure, Room room, const Screen& screen, Lines& lines) {
    const std::vector<Block> blocks = blocks_of(figure, room);
    const InferenceLayout layout = lay_out(figure, widths_of(blocks), premise_gap);
    Canvas canvas;
    std::vector<std::size_t> floors(blocks.size());
    for (NodeIndex i = 0; i < blocks.size(); ++i) {
        const auto& [conclusion, side] = blocks[i];
        const NodePlace& place = layout.places[i];
        const std::size_t bar = floors[i] + std::max(conclusion.size() + 1, side.size()) - 1;
        for (std::size_t line = 0; line < conclusion.size(); ++line)
            canvas.put(bar - 1 - line, place.conclusion, conclusion[line]);
        for (std::size_t line = 0; line < side.size(); ++line)
            canvas.put(bar - line, place.bar_right + 1, side[line]);
        const std::size_t length = place.bar_right - place.bar_left;
        const std::size_t middle = place.bar_left + (std::max<std::size_t>(length, 1) - 1) / 2;
        switch (figure.nodes[i].kind) {
            case Kind::rule:
                canvas.put(bar, place.bar_left, repeat(screen.choose("─", "-"), length));
                break;
            case Kind::open: canvas.put(bar, middle, screen.choose("⋮", ":")); break;
            case Kind::failed: canvas.put(bar, middle, screen.choose("✗", "x")); break;
            case Kind::given: break;
        }
        const std::size_t above = figure.nodes[i].kind == Kind::given ? floors[i] : bar + 1;
        for (const NodeIndex premise : figure.nodes[i].premises) floors[premise] = above;
    }
    canvas.print(lines);
}

void spell_names_in_ascii(Panel& part) {
    part.caption.text = to_ascii(part.caption.text);
    for (auto& node : part.figure.nodes) node.conclusion.text = to_ascii(node.conclusion.text);
}

}  // namespace

Lines draw_text(const Panels& panels, const Screen& screen) {
    Lines lines;
    for (const Panel& panel : panels) {
        const Room room = room_in(panel.figure, screen.width);
        const auto widths = widths_of(blocks_of(panel.figure, room));
        for (Panel& part : split_to_fit(panel, widths, screen.width)) {
            if (screen.ascii) spell_names_in_ascii(part);
            if (!lines.empty()) lines.emplace_back();
            std::ranges::move(shown_lines(part.caption, screen.width), std::back_inserter(lines));
            draw_figure(part.figure, room, screen, lines);
        }
    }
    return lines;
}

}  // namespace semrun
