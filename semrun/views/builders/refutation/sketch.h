#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// The top of a tree that is gone through depth first: as much of it as the limits allow.
class Sketch {
public:
    explicit Sketch(const ViewLimits& limits) : limits_(limits) {}

    void plant(Label root) {
        tree_.add({std::move(root)});
        levels_.push_back(0);
    }
    /// Whether a child of this node fits, beside a ⋮ for each node that the search will come back to.
    /// If it does not, ⋮ stands for it.
    bool make_room(NodeIndex parent, std::size_t pending);
    NodeIndex add(Tree::Node node, NodeIndex parent);
    /// Ends the node's children in ⋮.
    void add_more(NodeIndex parent, Label reason = {});
    /// The node has no further child, and has failed if it has none.
    void close(NodeIndex index, Label if_none, Label if_some);

    Tree::Node& operator[](NodeIndex index) { return tree_.nodes[index]; }
    /// Only once.
    Drawing finish(std::vector<std::string> notes);

private:
    ViewLimits limits_;
    Tree tree_;
    std::vector<std::size_t> levels_;
    bool cut_short_ = false;
};

}  // namespace semrun
