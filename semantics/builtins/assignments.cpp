// Both the keys and a key's entries are in binary trees that grow at their leaves, so that each is
// found in logarithmic time. A node has an item and two subtrees, and an empty tree is a variable.
#include "semantics/builtins/assignments.h"

namespace semrun::prolog {
namespace {

Term tree_with(Term item, Arena& heap) {
    return heap.compound(known("$record"), {item, heap.variable(), heap.variable()});
}

/// The key's node, whose item is the tree of its entries, or else the place for one. The bits of the
/// key show the way.
Term node_of_key(Term keys, Term key) {
    Term node = keys.deref();
    for (auto bits = static_cast<std::uint32_t>(key.atom());
         node.is_compound() && node.arg(0).arg(0).arg(0) != key; bits >>= 1U)
        node = node.arg(1 + (bits & 1U));
    return node;
}

struct NewestEntry {
    Term entry;
    Term next_place;
};

/// Entries are in preorder. Down the right edge, each node has a taller left subtree than the last.
NewestEntry newest_entry(Term entries) {
    Term node = entries;
    int levels_below = 0;
    for (; node.arg(2).is_compound(); node = node.arg(2)) ++levels_below;
    Term place = node.arg(2);
    for (; node.arg(1).is_compound(); --levels_below) {
        if (node.arg(2).is_compound()) {
            node = node.arg(2);
        } else {
            place = node.arg(2);
            node = node.arg(1);
        }
    }
    return {node.arg(0), levels_below > 0 ? node.arg(1) : place};
}

}  // namespace

std::pair<Term, Term> assignment(Term assignments, Term entry, Arena& heap) {
    const Term node = node_of_key(assignments, entry.arg(0));
    if (node.is_variable()) return {node, tree_with(tree_with(entry, heap), heap)};
    return {newest_entry(node.arg(0)).next_place, tree_with(entry, heap)};
}

Term last_assignment(Term assignments, Term key) {
    const Term node = node_of_key(assignments, key);
    return node.is_compound() ? newest_entry(node.arg(0)).entry : Term();
}

}  // namespace semrun::prolog
