#pragma once

#include "semrun/views/builders/narrator.h"

namespace semrun {

/// `tree`: the Prolog tree of a run on any of the four depth-first machines.
class TreeView final : public ViewBuilder {
public:
    explicit TreeView(const Subject& subject);

    void step(const Step& step) override;
    void answer(Term answer) override;
    Interest interest() const override;
    Drawing finish(std::optional<End> end) override;

    const Tree& tree() const { return tree_; }
    /// The node that the search is at, or is below.
    NodeIndex current() const { return path_.back().node; }
    /// That of the last move, if it used one.
    const Clause* clause() const { return clause_; }

    // For the LD tree, whose search can be steered.

    bool is_too_deep() const { return narrator_.depth() >= path_.size(); }
    /// The step that began the opaque call that the search is in.
    std::optional<StepNumber> open_call() const {
        return narrator_.inside() ? std::optional(narrator_.inside()->step) : std::nullopt;
    }
    /// The search leaves this branch, and some choices, unexplored. The leaf is `more` or `error`.
    void abandon(Tree::Kind leaf);
    /// What comes of the choices from this one on is drawn as pruned.
    void grey_from(std::size_t choice);

private:
    /// Where a branch stands after so many moves.
    struct Stop {
        NodeIndex node;
        std::size_t level;
    };
    /// A choice that was saved at a node in the picture.
    struct Pending {
        std::size_t choice;
        StepNumber saved_at;
        NodeIndex node;
        Branch::Kind kind;
        std::optional<StepNumber> call;  ///< the opaque one that it is in
        std::vector<Tree::Node> children;
        bool grey = false;
    };
    enum class Fate : std::uint8_t { pruned, unexplored };

    void drop_choices(Fate fate);
    void drop(Pending pending, Fate fate);
    void note_choices();
    void extend(const Move& move);
    void point_to_origin(const Move& cut);
    void succeed(Label answer);
    void add_more(NodeIndex parent, Label rule = {});
    void mark_failures();

    Subject subject_;
    Narrator narrator_;
    Tree tree_;
    std::vector<Stop> path_;
    std::vector<NodeIndex> visited_{0};
    std::vector<Pending> pending_;
    const Clause* clause_ = nullptr;
    bool grey_ = false;
    bool going_on_ = true;  ///< the present branch has neither succeeded nor failed
};

}  // namespace semrun
