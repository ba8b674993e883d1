#include "semrun/views/builders/refutation/sketch.h"

#include <algorithm>

namespace semrun {

bool Sketch::make_room(NodeIndex parent, std::size_t pending) {
    if (levels_[parent] < limits_.depth && tree_.nodes.size() + pending + 1 < limits_.nodes)
        return true;
    cut_short_ = true;
    add_more(parent);
    return false;
}

NodeIndex Sketch::add(Tree::Node node, NodeIndex parent) {
    levels_.push_back(levels_[parent] + 1);
    return tree_.add(std::move(node), parent);
}

void Sketch::add_more(NodeIndex parent, Label reason) {
    const std::vector<NodeIndex>& children = tree_.nodes[parent].children;
    if (children.empty() || tree_.nodes[children.back()].kind != Tree::Kind::more)
        add({.goals = "⋮", .kind = Tree::Kind::more, .reason = std::move(reason)}, parent);
}

void Sketch::close(NodeIndex index, Label if_none, Label if_some) {
    Tree::Node& node = tree_.nodes[index];
    const auto is_boxed = [&](NodeIndex child) { return tree_.nodes[child].boxed; };
    if (std::ranges::all_of(node.children, is_boxed)) {
        node.kind = Tree::Kind::failure;
        node.reason = std::move(if_none);
    } else if (tree_.nodes[node.children.back()].kind != Tree::Kind::more) {
        node.reason = std::move(if_some);
    }
}

Drawing Sketch::finish(std::vector<std::string> notes) {
    if (cut_short_)
        notes.emplace_back("A bare ⋮ stands for what is past --max-nodes or --max-depth.");
    return {std::move(tree_), std::move(notes)};
}

}  // namespace semrun
