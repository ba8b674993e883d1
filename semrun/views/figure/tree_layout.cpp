#include "semrun/views/figure/tree_layout.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

namespace semrun {
namespace {

constexpr double gap = 22;         // between neighbours
constexpr double box_margin = 10;  // between a box and what is in it
constexpr double label_offset = 5;
constexpr double far = std::numeric_limits<double>::infinity();

struct Span {
    double left, right;
};

/// How far a subtree reaches on each of its levels, from the middle of its root. The deepest is first.
using Contour = std::vector<Span>;

/// Moves `next` as close to the right of `row` as it can go, joins them, and says how far it moved.
double append(Contour& row, Contour next) {
    double shift = row.empty() ? 0 : -far;
    for (auto a = row.rbegin(), b = next.rbegin(); a != row.rend() && b != next.rend(); ++a, ++b)
        shift = std::max(shift, a->right + gap - b->left);
    for (Span& span : next) span = {span.left + shift, span.right + shift};
    if (next.size() > row.size()) row.swap(next);
    for (auto a = row.rbegin(), b = next.rbegin(); b != next.rend(); ++a, ++b)
        *a = {std::min(a->left, b->left), std::max(a->right, b->right)};
    return shift;
}

void curve_to(Curve& curve, Point to) {
    const Point from = curve.back();
    const double middle = (from.y + to.y) / 2;
    curve.insert(curve.end(), {{from.x, middle}, {to.x, middle}, to});
}

/// Each level is three bands: one where the edges fan out, one of labels, and one of nodes.
class TreeLayout {
public:
    TreeLayout(const Tree& tree, const std::vector<TreeNodeSizes>& sizes)
        : nodes_(tree.nodes), sizes_(sizes), facts_(sizes.size()), places_(sizes.size()) {}

    std::vector<TreeNodePlace> run() {
        pack();
        measure_levels();
        for (NodeIndex i = 0; i < nodes_.size(); ++i) place(i);
        for (NodeIndex i = 0; i < nodes_.size(); ++i) {
            if (nodes_[i].origin) places_[i].arrow = arrow(i, *nodes_[i].origin);
        }
        return std::move(places_);
    }

private:
    struct Facts {
        NodeIndex parent = 0;
        std::size_t level = 0;
        double x = 0;  ///< first from its parent, and then from the root
        Span reach = {};
        std::size_t height = 0;  ///< in levels
        double margins = 0;      ///< of the boxes in it, its own too
    };
    struct Level {
        double fan = 12, labels = 0, nodes = 0;
        double top = 0;  ///< of the band of labels
        double bottom() const { return top + labels + nodes; }
    };

    /// From the leaves up, after Reingold and Tilford.
    void pack() {
        std::vector<Contour> contours(nodes_.size());
        for (NodeIndex i = nodes_.size(); i-- > 0;) {
            Contour& contour = contours[i];
            const auto& children = nodes_[i].children;
            for (const NodeIndex child : children) {
                facts_[child].x = append(contour, std::move(contours[child]));
                facts_[i].margins = std::max(facts_[i].margins, facts_[child].margins);
            }
            const double middle = middle_of(children);
            for (const NodeIndex child : children) facts_[child].x -= middle;
            for (Span& span : contour) span = {span.left - middle, span.right - middle};
            const double half = sizes_[i].node.x / 2;
            contour.push_back({-half, std::max(half, label_offset + sizes_[i].label.x)});
            if (nodes_[i].boxed) enclose(facts_[i], contour);
        }
    }

    /// A last ⋮ does not count, so that an endless branch goes straight down.
    double middle_of(std::span<const NodeIndex> children) const {
        if (children.size() > 1 && nodes_[children.back()].kind == Tree::Kind::more)
            children = children.first(children.size() - 1);
        return children.empty() ? 0 : facts_[children.back()].x / 2;
    }

    static void enclose(Facts& facts, Contour& contour) {
        facts.reach = {std::ranges::min(contour, {}, &Span::left).left - box_margin,
                       std::ranges::max(contour, {}, &Span::right).right + box_margin};
        facts.height = contour.size();
        facts.margins += box_margin;
        std::ranges::fill(contour, facts.reach);
    }

    void measure_levels() {
        for (NodeIndex i = 0; i < nodes_.size(); ++i) {
            const Facts& own = facts_[i];
            levels_.resize(std::max(levels_.size(), own.level + own.height + 2));
            Level& level = levels_[own.level];
            level.nodes = std::max(level.nodes, sizes_[i].node.y);
            level.labels =
                std::max({level.labels, sizes_[i].label.y + 4, nodes_[i].boxed ? 16.0 : 0});
            Level& under_box = levels_[own.level + own.height];
            if (nodes_[i].boxed) under_box.fan = std::max(under_box.fan, own.margins + 12);
            for (const NodeIndex child : nodes_[i].children) {
                double& fan = levels_[own.level + 1].fan;
                fan = std::max(fan, std::min(12 + std::abs(facts_[child].x) / 6, 60.0));
                facts_[child].parent = i;
                facts_[child].level = own.level + 1;
                facts_[child].x += own.x;
            }
        }
        for (std::size_t i = 1; i < levels_.size(); ++i)
            levels_[i].top = levels_[i - 1].bottom() + levels_[i].fan;
    }

    void place(NodeIndex i) {
        const Facts& own = facts_[i];
        const auto& [size, label] = sizes_[i];
        const Level& level = levels_[own.level];
        const double top = level.top + level.labels;
        TreeNodePlace& place = places_[i];
        place.node = {own.x - size.x / 2, top, own.x + size.x / 2, top + size.y};
        const double label_top = (level.top + top - label.y) / 2 - 2;
        place.label = {own.x + label_offset, label_top, own.x + label_offset + label.x,
                       label_top + label.y};
        if (nodes_[i].boxed) {
            place.box = {own.x + own.reach.left, top - box_margin, own.x + own.reach.right,
                         levels_[own.level + own.height - 1].bottom() + own.margins};
        }
        if (i == 0) return;
        const Rectangle& parent = places_[own.parent].node;
        const Point fork{parent.centre().x, levels_[own.level - 1].bottom()};
        const bool first = nodes_[own.parent].children.front() == i;
        place.edge = {{fork.x, first ? parent.bottom : fork.y}};
        if (first) curve_to(place.edge, fork);
        curve_to(place.edge, {own.x, level.top});
        curve_to(place.edge, {own.x, top});
    }

    /// The point nearest to `wanted` in the free room on the left of a node.
    double lane(NodeIndex node, double wanted) const {
        const double own = places_[node].node.left;
        double neighbour = -far;
        for (NodeIndex i = 0; i < nodes_.size(); ++i) {
            if (facts_[i].level != facts_[node].level || facts_[i].x >= facts_[node].x) continue;
            const TreeNodePlace& other = places_[i];
            neighbour =
                std::max({neighbour, other.box.value_or(other.node).right, other.label.right});
        }
        return std::min(std::max(wanted, neighbour + gap / 2), own - gap / 2);
    }

    /// Up the left of the branch: the labels, and what is pruned, are on its right.
    Curve arrow(NodeIndex cut, NodeIndex origin) const {
        double leftmost = places_[origin].node.left;
        for (NodeIndex i = cut; i != origin; i = facts_[i].parent)
            leftmost = std::min(leftmost, places_[i].node.left);
        double wanted = lane(origin, leftmost - gap);  // straight, where one line has room
        for (NodeIndex i = cut; i != origin; i = facts_[i].parent)
            wanted = std::max(wanted, lane(i, wanted));
        wanted = std::min(wanted, leftmost - gap / 2);
        const Point start{places_[cut].node.left, places_[cut].node.centre().y};
        double x = lane(cut, wanted);
        Curve curve{start, {x, start.y}, {x, start.y}, {x, levels_[facts_[cut].level].top}};
        for (NodeIndex i = facts_[cut].parent;; i = facts_[i].parent) {
            x = lane(i, wanted);
            curve_to(curve, {x, levels_[facts_[i].level].bottom()});
            if (i == origin) break;
            curve_to(curve, {x, levels_[facts_[i].level].top});
        }
        const Point end{places_[origin].node.left, places_[origin].node.centre().y};
        curve.insert(curve.end(), {{x, end.y}, {x, end.y}, end});
        return curve;
    }

    const std::vector<Tree::Node>& nodes_;
    const std::vector<TreeNodeSizes>& sizes_;
    std::vector<Facts> facts_;
    std::vector<Level> levels_;
    std::vector<TreeNodePlace> places_;
};

}  // namespace

std::vector<TreeNodePlace> lay_out(const Tree& tree, const std::vector<TreeNodeSizes>& sizes) {
    return TreeLayout(tree, sizes).run();
}

}  // namespace semrun
