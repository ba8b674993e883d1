#include "semrun/views/figure/inference_layout.h"

#include <algorithm>
#include <utility>

#include "semantics/text/signs.h"
#include "semrun/views/figure/characters.h"

namespace semrun {
namespace {

/// A subproof, measured from its own left edge.
struct Box {
    std::size_t width;
    std::size_t conclusion, conclusion_end;
    std::size_t bar_left = 0, bar_right = 0;
    std::size_t premises = 0;  ///< where the first of them begins
};

Box stack_up(const std::vector<Box>& premises, NodeWidths own, std::size_t gap) {
    if (premises.empty()) return {own.conclusion + own.side, 0, own.conclusion, 0, own.conclusion};
    std::size_t row = 0;
    for (const Box& premise : premises) row += premise.width + gap;
    row -= gap;
    const std::size_t left = premises.front().conclusion;
    const std::size_t right = row - premises.back().width + premises.back().conclusion_end;
    const std::size_t shift =
        own.conclusion > left + right ? (own.conclusion - left - right) / 2 : 0;
    const std::size_t start =
        own.conclusion > left + right ? 0 : (left + right - own.conclusion) / 2;
    const std::size_t bar_right = std::max(shift + right, start + own.conclusion);
    return {std::max(shift + row, bar_right + own.side),
            start,
            start + own.conclusion,
            std::min(shift + left, start),
            bar_right,
            shift};
}

std::vector<Box> boxes_of(const std::vector<NodeIndex>& nodes, const std::vector<Box>& boxes) {
    std::vector<Box> chosen;
    chosen.reserve(nodes.size());
    for (const NodeIndex node : nodes) chosen.push_back(boxes[node]);
    return chosen;
}

enum class Cut : std::uint8_t { none, alone, with_siblings };

/// From the top down, takes out the widest premises of each step that is too wide.
std::vector<Cut> choose_cuts(const InferenceFigure& figure, const std::vector<NodeWidths>& widths,
                             std::size_t width) {
    constexpr Box name{5, 0, 5};
    constexpr Box range_of_names{widest_reference, 0, widest_reference};
    std::vector<Cut> cuts(figure.nodes.size(), Cut::none);
    std::vector<Box> boxes(figure.nodes.size());
    for (NodeIndex i = figure.nodes.size(); i-- > 0;) {
        const std::vector<NodeIndex>& premises = figure.nodes[i].premises;
        boxes[i] = stack_up(boxes_of(premises, boxes), widths[i], premise_gap);
        while (!premises.empty() && boxes[i].width > width) {
            const NodeIndex widest = std::ranges::max(
                premises, {}, [&](NodeIndex premise) { return boxes[premise].width; });
            if (boxes[widest].width <= name.width) {
                for (const NodeIndex premise : premises) cuts[premise] = Cut::with_siblings;
                boxes[i] = stack_up({range_of_names}, widths[i], premise_gap);
                break;
            }
            cuts[widest] = Cut::alone;
            boxes[widest] = name;
            boxes[i] = stack_up(boxes_of(premises, boxes), widths[i], premise_gap);
        }
    }
    return cuts;
}

std::string part_name(std::size_t number) { return "D" + subscript(number); }

/// The subproof of `root`. Those that are cut from it join `roots`, and are named by their places there.
InferenceFigure part_of(const InferenceFigure& whole, const std::vector<Cut>& cuts, NodeIndex root,
                        std::vector<NodeIndex>& roots) {
    InferenceFigure part;
    for (std::vector<std::pair<NodeIndex, std::optional<NodeIndex>>> pending{{root, {}}};
         !pending.empty();) {
        const auto [index, below] = pending.back();
        pending.pop_back();
        if (index != root && cuts[index] == Cut::alone) {
            part.add({part_name(roots.size()), InferenceFigure::Kind::given}, below);
            roots.push_back(index);
            continue;
        }
        InferenceFigure::Node node = whole.nodes[index];
        const std::vector<NodeIndex> premises = std::exchange(node.premises, {});
        const NodeIndex copy = part.add(std::move(node), below);
        if (premises.empty() || cuts[premises.front()] != Cut::with_siblings) {
            for (auto premise = premises.rbegin(); premise != premises.rend(); ++premise)
                pending.emplace_back(*premise, copy);
            continue;
        }
        std::string names = part_name(roots.size());
        roots.insert(roots.end(), premises.begin(), premises.end());
        if (premises.size() > 1) names += " … " + part_name(roots.size() - 1);
        part.add({names, InferenceFigure::Kind::given}, copy);
    }
    return part;
}

}  // namespace

InferenceLayout lay_out(const InferenceFigure& figure, const std::vector<NodeWidths>& widths,
                        std::size_t gap) {
    const std::size_t count = figure.nodes.size();
    std::vector<Box> boxes(count);
    for (NodeIndex i = count; i-- > 0;)
        boxes[i] = stack_up(boxes_of(figure.nodes[i].premises, boxes), widths[i], gap);
    InferenceLayout layout{{}, boxes.front().width};
    std::vector<std::size_t> edges(count);
    for (NodeIndex i = 0; i < count; ++i) {
        const Box& box = boxes[i];
        layout.places.push_back(
            {edges[i] + box.conclusion, edges[i] + box.bar_left, edges[i] + box.bar_right});
        std::size_t edge = edges[i] + box.premises;
        for (const NodeIndex premise : figure.nodes[i].premises) {
            edges[premise] = edge;
            edge += boxes[premise].width + gap;
        }
    }
    return layout;
}

std::vector<NodeWidths> character_widths(const InferenceFigure& figure) {
    const auto after_space = [](const Label& label) {
        return label.text.empty() ? 0 : 1 + width_of(label.text);
    };
    std::vector<NodeWidths> widths;
    for (const InferenceFigure::Node& node : figure.nodes) {
        const bool has_bar = node.kind == InferenceFigure::Kind::rule;
        widths.push_back({width_of(node.conclusion.text),
                          has_bar ? after_space(node.rule) + after_space(node.note) : 0});
    }
    return widths;
}

Panels split_to_fit(const Panel& panel, const std::vector<NodeWidths>& widths, std::size_t width) {
    const std::vector<Cut> cuts = choose_cuts(panel.figure, widths, width);
    Panels parts;
    std::vector<NodeIndex> roots{0};
    for (std::size_t i = 0; i < roots.size(); ++i) {
        parts.push_back({i == 0 ? panel.caption : "where " + part_name(i) + " is",
                         part_of(panel.figure, cuts, roots[i], roots), panel.step});
    }
    return parts;
}

}  // namespace semrun
