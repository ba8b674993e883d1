#include "semrun/views/formats/common/tree_style.h"

namespace semrun {
namespace {

std::string_view class_of(const Tree::Node& node, bool inner) {
    if (node.kind == Tree::Kind::more) return "more";
    if (node.pruned) return "pruned";
    switch (node.kind) {
        case Tree::Kind::success: return inner ? "inner-success" : "success";
        case Tree::Kind::failure: return inner ? "inner-failure" : "failure";
        case Tree::Kind::error: return "error";
        default: return "goal";
    }
}

}  // namespace

std::vector<std::string_view> classes_of(const Tree& tree) {
    std::vector<std::string_view> classes;
    std::vector<bool> inner(tree.nodes.size());
    for (NodeIndex i = 0; i < tree.nodes.size(); ++i) {
        const Tree::Node& node = tree.nodes[i];
        for (const NodeIndex child : node.children)
            inner[child] = inner[i] || tree.nodes[child].boxed;
        classes.push_back(class_of(node, inner[i]));
    }
    return classes;
}

std::string_view mark_of(const Tree::Node& node) {
    switch (node.kind) {
        case Tree::Kind::success: return "success";
        case Tree::Kind::failure: return "failure";
        case Tree::Kind::error: return "error";
        default: return "";
    }
}

}  // namespace semrun
