#include "semrun/views/builders/tree.h"

#include <algorithm>

#include "semrun/views/builders/resolvent.h"

namespace semrun {

TreeView::TreeView(const Subject& subject) : subject_(subject), narrator_(subject) {
    const Search& search = narrator_.search;
    path_.push_back(
        {tree_.add({resolvent(search, narrator_.notation, search.goal, search.stack)}), 0});
}

void TreeView::step(const Step& step) {
    const bool was_in_sight = !is_too_deep() && !narrator_.inside();
    const NodeIndex left = current();
    const std::optional<Move> move = narrator_.hear(step.rule);
    if (was_in_sight && (step.rule == Rule::collect || step.rule == Rule::negation_fails)) {
        const Term marker = narrator_.search.subject;
        succeed(step.rule == Rule::collect ? narrator_.notation.term(marker.arg(0)) : "");
    }
    if (was_in_sight && step.rule == Rule::dif_fails)
        tree_.nodes[left].reason = narrator_.violated() + " is violated";
    if (step.rule == Rule::throwing && !narrator_.inside() && tree_.nodes[left].children.empty())
        tree_.nodes[left].kind = Tree::Kind::error;
    drop_choices(Fate::pruned);
    if (const auto& resumed = narrator_.resumed())
        path_.resize(std::min(path_.size(), resumed->depth + 1));
    note_choices();
    if (move) extend(*move);
    going_on_ = !narrator_.at_dead_end();
}

void TreeView::answer(Term /*answer*/) {
    if (!is_too_deep()) succeed(narrator_.answer());
    narrator_.catch_up();
    going_on_ = false;
}

// Each choice that is left becomes a node, and so does the present branch.
ViewBuilder::Interest TreeView::interest() const {
    const bool at_leaf = !going_on_ || tree_.nodes[current()].goals.text == "□";
    if (!at_leaf && tree_.nodes.size() + pending_.size() + 1 >= subject_.limits.nodes)
        return Interest::full;
    return is_too_deep() || narrator_.inside() ? Interest::waiting : Interest::drawing;
}

Drawing TreeView::finish(std::optional<End> end) {
    const bool in_sight = !is_too_deep();
    if (end == End::error && in_sight) {
        tree_.nodes[current()].kind = Tree::Kind::error;
    } else if (end != End::exhausted && going_on_ && in_sight) {
        add_more(current());
    }
    for (; !pending_.empty(); pending_.pop_back())
        drop(std::move(pending_.back()), end == End::exhausted ? Fate::pruned : Fate::unexplored);
    mark_failures();
    return {std::move(tree_)};
}

void TreeView::abandon(Tree::Kind leaf) {
    if (!is_too_deep() && leaf == Tree::Kind::error) tree_.nodes[current()].kind = leaf;
    if (!is_too_deep() && leaf == Tree::Kind::more) add_more(current());
    narrator_.catch_up();
    drop_choices(Fate::unexplored);
    going_on_ = false;
}

void TreeView::grey_from(std::size_t choice) {
    for (Pending& pending : pending_) pending.grey = pending.grey || pending.choice >= choice;
}

/// Settles the choices that the search no longer has.
void TreeView::drop_choices(Fate fate) {
    const std::vector<Choice>& choices = narrator_.choices();
    const auto& resumed = narrator_.resumed();
    while (!pending_.empty()) {
        const Pending& last = pending_.back();
        if (last.choice < choices.size() && choices[last.choice].branch.saved_at == last.saved_at)
            return;
        Pending gone = std::move(pending_.back());
        pending_.pop_back();
        if (resumed && resumed->branch.saved_at == gone.saved_at) {
            grey_ = gone.grey;
        } else {
            drop(std::move(gone), fate);
        }
    }
}

// What an opaque call prunes inside itself is not shown.
void TreeView::drop(Pending pending, Fate fate) {
    if (pending.kind == Branch::Kind::spent) return;
    if (pending.call && fate == Fate::pruned && current() == pending.node) return;
    if (fate == Fate::unexplored)
        return add_more(pending.node, pending.children.empty() ? "" : pending.children[0].rule);
    for (Tree::Node& child : pending.children) {
        child.pruned = true;
        tree_.add(std::move(child), pending.node);
    }
}

void TreeView::note_choices() {
    const std::vector<Choice>& choices = narrator_.choices();
    if (choices.empty() || choices.back().branch.saved_at != narrator_.search.now) return;
    const Choice& choice = choices.back();
    if (choice.depth >= path_.size() || path_[choice.depth].level >= subject_.limits.depth) return;
    const auto call = choice.inside ? std::optional(choice.inside->step) : std::nullopt;
    if (call && !pending_.empty() && pending_.back().call == call) return;
    pending_.push_back({choices.size() - 1, choice.branch.saved_at, path_[choice.depth].node,
                        choice.branch.kind, call, foresee(narrator_, choice), grey_});
}

void TreeView::extend(const Move& move) {
    if (move.depth >= path_.size()) return;
    clause_ = move.clause;
    const Stop from = path_.back();
    if (move.kind == Move::Kind::unseen) return path_.push_back(from);
    if (move.kind == Move::Kind::cut && !grey_) point_to_origin(move);
    if (from.level >= subject_.limits.depth) return add_more(from.node);
    const Search& search = narrator_.search;
    const Term goal = narrator_.solved() ? Term(known("true")) : search.goal;
    const bool boxed = move.kind == Move::Kind::subsearch;
    const NodeIndex node =
        tree_.add({.goals = resolvent(search, narrator_.notation, goal, search.stack),
                   .rule = boxed ? "" : move.rule,
                   .unifier = narrator_.notation.unifier(search.unifier, move.before),
                   .pruned = grey_,
                   .boxed = boxed},
                  from.node);
    visited_.push_back(node);
    path_.push_back({node, from.level + 1});
}

// A cut that a sub-search began with has the root of that search for its origin.
void TreeView::point_to_origin(const Move& cut) {
    const NodeIndex next = path_[std::min(cut.origin + 1, cut.depth)].node;
    const NodeIndex origin = tree_.nodes[next].boxed ? next : path_[cut.origin].node;
    if (origin != current()) tree_.nodes[current()].origin = origin;
}

void TreeView::succeed(Label answer) {
    tree_.nodes[current()].kind = Tree::Kind::success;
    tree_.nodes[current()].answer = std::move(answer);
}

void TreeView::add_more(NodeIndex parent, Label rule) {
    const auto& children = tree_.nodes[parent].children;
    if (!children.empty() && tree_.nodes[children.back()].kind == Tree::Kind::more) return;
    tree_.add({"⋮", Tree::Kind::more, std::move(rule)}, parent);
}

/// A query that the search has left, and that has no resolvent, has failed.
void TreeView::mark_failures() {
    for (const NodeIndex index : visited_) {
        Tree::Node& node = tree_.nodes[index];
        const auto is_resolvent = [&](NodeIndex child) { return !tree_.nodes[child].boxed; };
        if (node.kind == Tree::Kind::goal && std::ranges::none_of(node.children, is_resolvent))
            node.kind = Tree::Kind::failure;
    }
}

}  // namespace semrun
