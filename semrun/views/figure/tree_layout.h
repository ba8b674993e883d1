#pragma once

#include "semrun/views/figure/figure.h"

// Where the parts of a tree go, in points from the top left. Graphviz's `dot` is not used for this: in
// a graph with clusters it does not keep to `ordering=out`, and the order of clauses is the point.
namespace semrun {

struct Point {
    double x = 0, y = 0;
};

struct Rectangle {
    double left = 0, top = 0, right = 0, bottom = 0;

    Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
};

/// Widths and heights.
struct TreeNodeSizes {
    Point node;
    Point label;  ///< of the edge from its parent
};

/// A point, and then three for each cubic Bézier curve.
using Curve = std::vector<Point>;

struct TreeNodePlace {
    Rectangle node, label;
    Curve edge = {};
    std::optional<Rectangle> box = {};
    Curve arrow = {};  ///< to its cut's origin
};

/// A parent is centred over its children, which are in order. No two things overlap, and no line
/// runs through a node or a label.
std::vector<TreeNodePlace> lay_out(const Tree& tree, const std::vector<TreeNodeSizes>& sizes);

}  // namespace semrun
