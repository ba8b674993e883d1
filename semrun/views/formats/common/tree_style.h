#pragma once

#include <string_view>

#include "semrun/views/figure/figure.h"

// What the formats that draw a tree have in common.
namespace semrun {

/// Characters in a line of a node, and of an edge's label.
inline constexpr std::size_t node_width = 44;
inline constexpr std::size_t edge_width = 28;

/// For each node: `goal`, `success`, `failure`, `error`, `pruned` or `more`, and for a leaf of a
/// sub-search `inner-success` or `inner-failure`.
std::vector<std::string_view> classes_of(const Tree& tree);

/// The word under a leaf, if it has one.
std::string_view mark_of(const Tree::Node& node);

}  // namespace semrun
