#include "semrun/views/figure/worksheet.h"

#include <algorithm>

namespace semrun {
namespace {

using Visit = std::function<void(Label&, Part, std::size_t)>;

void visit_labels(Panels& panels, const Visit& visit) {
    for (Panel& panel : panels) {
        const bool has_answer = panel.caption.text.find(" = ") != std::string::npos;
        visit(panel.caption, has_answer ? Part::unifier : Part::number, 0);
        std::vector<std::size_t> levels(panel.figure.nodes.size(), 1);
        for (NodeIndex i = 0; i < levels.size(); ++i) {
            InferenceFigure::Node& node = panel.figure.nodes[i];
            const std::size_t rise = node.kind == InferenceFigure::Kind::given ? 0 : 1;
            for (const NodeIndex premise : node.premises) levels[premise] = levels[i] + rise;
            visit(node.conclusion, Part::formula, levels[i]);
            visit(node.rule, Part::rule, levels[i]);
            visit(node.note, Part::unifier, levels[i]);
        }
    }
}

Part part_of(Table::Role role) {
    switch (role) {
        case Table::Role::number: return Part::number;
        case Table::Role::state: return Part::formula;
        case Table::Role::rule: return Part::rule;
        case Table::Role::unifier: break;
    }
    return Part::unifier;
}

void visit_labels(Table& table, const Visit& visit) {
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            visit(table.rows[row][column], part_of(table.columns[column].role), row + 1);
    }
}

void visit_labels(Tree& tree, const Visit& visit) {
    std::vector<std::size_t> levels(tree.nodes.size(), 1);
    for (NodeIndex i = 0; i < levels.size(); ++i) {
        Tree::Node& node = tree.nodes[i];
        for (const NodeIndex child : node.children) levels[child] = levels[i] + 1;
        visit(node.goals, node.kind == Tree::Kind::more ? Part::number : Part::formula, levels[i]);
        visit(node.rule, Part::rule, levels[i]);
        visit(node.unifier, Part::unifier, levels[i]);
        visit(node.answer, Part::unifier, levels[i]);
        visit(node.reason, Part::rule, levels[i]);
    }
}

}  // namespace

void for_each_label(Drawing& drawing, const Visit& visit) {
    std::visit([&](auto& content) { visit_labels(content, visit); }, drawing.content);
    if (!drawing.walkthrough) return;
    visit_labels(drawing.walkthrough->states, visit);
    visit_labels(drawing.walkthrough->tree, visit);
}

void leave_blank(Drawing& drawing, const Blanks& blanks) {
    for_each_label(drawing, [&](Label& label, Part part, std::size_t level) {
        const bool on_level = std::ranges::any_of(blanks.levels, [&](const Blanks::Levels& range) {
            return range.first <= level && level <= range.last;
        });
        label.blank = (part == Part::rule && blanks.rules) ||
                      (part == Part::unifier && blanks.unifiers) ||
                      (part != Part::number && on_level);
    });
}

}  // namespace semrun
