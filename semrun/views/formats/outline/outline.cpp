#include "semrun/views/formats/outline/outline.h"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "checker/typed/text/line.h"
#include "semantics/text/diagnostic.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/formats/common/signs.h"
#include "semrun/views/formats/outline/keyboard.h"

namespace semrun {
namespace {

/// With no judgment, an empty line.
struct TypedRow {
    std::size_t depth = 0;
    Label judgment = {}, rule = {}, unifier = {};
    std::string marks = {};
    Label answer = {};
    std::string comment = {};
};
using TypedRows = std::vector<TypedRow>;

// A row has its number, the columns of the state, the rule and the unifier.
TypedRows typed_rows(const Table& table) {
    TypedRows rows;
    for (const std::vector<Label>& cells : table.rows) {
        Label state = cells[1];
        for (std::size_t i = 2; i + 2 < cells.size(); ++i) state.text += ' ' + cells[i].text;
        rows.push_back({0, state, cells.end()[-2], cells.back()});
    }
    if (!rows.empty() && rows.back().rule.text.empty()) rows.push_back({0, "..."});
    return rows;
}

// Where no rule has two premises, nothing is indented.
TypedRows typed_rows(const Panels& panels) {
    using Node = InferenceFigure::Node;
    const bool branches = std::ranges::any_of(panels, [](const Panel& panel) {
        return std::ranges::any_of(panel.figure.nodes,
                                   [](const Node& node) { return node.premises.size() > 1; });
    });
    TypedRows rows;
    for (const Panel& panel : panels) {
        if (!rows.empty()) rows.emplace_back();
        for (std::vector<std::pair<NodeIndex, std::size_t>> pending{{0, 0}}; !pending.empty();) {
            const auto [index, depth] = pending.back();
            pending.pop_back();
            const Node& node = panel.figure.nodes[index];
            if (node.kind == InferenceFigure::Kind::failed) return {};
            if (node.kind == InferenceFigure::Kind::open)
                throw InputError(
                    "an outline has to be whole; --max-nodes and --max-depth allow more");
            const bool is_floor = node.kind == InferenceFigure::Kind::given;
            for (auto premise = node.premises.rbegin(); premise != node.premises.rend(); ++premise)
                pending.emplace_back(*premise, branches && !is_floor ? depth + 1 : depth);
            if (is_floor) continue;
            TypedRow& row = rows.emplace_back(TypedRow{depth, node.conclusion, node.rule});
            if (node.rule.text.starts_with("FLC") &&
                node.note.text.find(' ') == std::string::npos) {
                row.rule.text += ' ' + node.note.text;
            } else {
                row.comment = node.note.text;
            }
        }
    }
    return rows;
}

std::string mark_of(const Tree::Node& node) {
    if (node.pruned) return "pruned";
    switch (node.kind) {
        case Tree::Kind::success: return "success";
        case Tree::Kind::failure: return "failure";
        case Tree::Kind::error: return "error";
        default: return "";
    }
}

TypedRows typed_rows(const Tree& tree) {
    std::map<NodeIndex, std::size_t> origins;
    for (const Tree::Node& node : tree.nodes) {
        if (node.origin) origins[*node.origin] = 0;
    }
    std::size_t labels = 0;
    TypedRows rows;
    for (std::vector<std::pair<NodeIndex, std::size_t>> pending{{0, 0}}; !pending.empty();) {
        const auto [index, depth] = pending.back();
        pending.pop_back();
        const Tree::Node& node = tree.nodes[index];
        if (node.kind == Tree::Kind::more) {
            rows.push_back({depth, "..."});
            break;
        }
        if (node.goals.text == "…") continue;
        TypedRow row{depth, node.goals, node.rule, node.unifier};
        if (index == 0 || node.boxed) row.judgment.text.insert(0, "?- ");
        if (origins.contains(index))
            row.marks += "   origin " + std::to_string(origins[index] = ++labels);
        if (node.origin) row.marks += "   cuts to " + std::to_string(origins[*node.origin]);
        if (!mark_of(node).empty()) row.marks += "   " + mark_of(node);
        if (node.goals.blank) row.marks.clear();
        if (node.answer.text.find(" = ") != std::string::npos && !node.goals.blank)
            row.answer = node.answer;
        rows.push_back(std::move(row));
        for (auto child = node.children.rbegin(); child != node.children.rend(); ++child)
            pending.emplace_back(*child, depth + 1);
    }
    return rows;
}

class RowWriter {
public:
    RowWriter(const TypedRows& rows, bool ascii) : ascii_(ascii) {
        for (const TypedRow& row : rows) {
            has_gaps_ = has_gaps_ || row.judgment.blank || row.rule.blank || row.unifier.blank;
            for (const Label* const label : {&row.judgment, &row.unifier, &row.answer}) {
                if (ascii) keyboard_.meet(label->text);
            }
        }
    }

    std::string judgment(const TypedRow& row) {
        return std::string(2 * row.depth, ' ') + typed_as(row.judgment);
    }

    /// A comment would give a worksheet's answers away.
    std::string remarks(const TypedRow& row) {
        std::string text;
        if (!row.rule.text.empty()) text += "   by " + rule(row.rule);
        if (!row.unifier.text.empty()) text += "   with " + typed_as(row.unifier);
        text += row.marks;
        if (!row.answer.text.empty()) text += ": " + typed_as(row.answer);
        if (!row.comment.empty() && !has_gaps_) text += "   % " + typed_as(row.comment);
        return text;
    }

private:
    std::string typed_as(const Label& label) {
        if (label.blank) return std::string(typed::gap_to_fill);
        return ascii_ ? keyboard_.spell(label.text) : label.text;
    }
    std::string rule(const Label& label) const {
        if (label.blank) return std::string(typed::gap_to_fill);
        return ascii_ ? to_ascii(label.text) : label.text;
    }

    Keyboard keyboard_;
    bool ascii_;
    bool has_gaps_ = false;
};

}  // namespace

std::string render_outline(const Drawing& drawing, const RenderSettings& settings) {
    constexpr std::size_t widest_column = 70;
    const TypedRows rows =
        std::visit([](const auto& content) { return typed_rows(content); }, drawing.content);
    RowWriter writer(rows, settings.ascii);
    std::vector<std::string> judgments;
    std::size_t column = 0;
    for (const TypedRow& row : rows) {
        const std::size_t width = width_of(judgments.emplace_back(writer.judgment(row)));
        if (width <= widest_column) column = std::max(column, width);
    }
    std::string text = std::holds_alternative<Table>(drawing.content) ? drawing.title + '\n' : "";
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::string remarks = writer.remarks(rows[i]);
        text += judgments[i];
        if (!remarks.empty()) text.append(column - std::min(column, width_of(judgments[i])), ' ');
        text += remarks + '\n';
    }
    return text;
}

std::string with_gaps(std::string_view outline, const Blanks& blanks) {
    constexpr std::string_view by = "   by ";
    std::string sheet;
    while (!outline.empty()) {
        const std::string_view line = outline.substr(0, outline.find('\n'));
        outline.remove_prefix(std::min(line.size() + 1, outline.size()));
        const std::size_t indent = std::min(line.find_first_not_of(' '), line.size());
        const std::size_t rule = std::min(line.rfind(by), line.size());
        const bool is_blank =
            !line.empty() && std::ranges::any_of(blanks.levels, [&](const Blanks::Levels& range) {
                return range.first <= indent / 2 + 1 && indent / 2 + 1 <= range.last;
            });
        sheet += line.substr(0, is_blank ? indent : rule);
        if (is_blank) sheet += typed::gap_to_fill;
        if (rule < line.size() && (is_blank || blanks.rules)) {
            sheet.append(by).append(typed::gap_to_fill);
        } else {
            sheet += line.substr(rule);
        }
        sheet += '\n';
    }
    return sheet;
}

}  // namespace semrun
