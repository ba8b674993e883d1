// The views of the whole search: the trace and the tree.
#include <map>

#include "semrun/views/builders/linear/sequents.h"
#include "semrun/views/builders/linear/views.h"

namespace semrun::linear {
namespace {

/// Keeps a note of the state before each step, also where that step goes back to an earlier one.
template <class Note>
class Retrospect {
public:
    explicit Retrospect(Note first) : present(std::move(first)) {}

    /// Makes `present` the note of the state that the step started from.
    void hear(const Step& step) {
        ++steps_;
        if (step.kept != StepNumber::none) {
            const auto resumed = saved_.find(step.kept);
            present = std::move(resumed->second);
            saved_.erase(resumed, saved_.end());
        }
        if (step.more) saved_.emplace(StepNumber{steps_}, present);
    }

    const std::map<StepNumber, Note>& saved() const { return saved_; }

    Note present;

private:
    std::map<StepNumber, Note> saved_;
    std::uint64_t steps_ = 0;
};

class TraceView final : public ViewBuilder {
public:
    explicit TraceView(const Subject& subject)
        : most_(subject.limits.nodes), sequents_(subject), states_(state()) {
        using enum Table::Role;
        table_.columns = {{"", number},         {"Γ"}, {"Δ"}, {"goal"}, {"rule", rule}, {"uses up"},
                          {"bindings", unifier}};
    }

    void step(const Step& step) override {
        sequents_.hear(step);
        states_.hear(step);
        const std::optional<Formula> used = sequents_.used_up(step);
        add_row(sequents_.rule(step), used ? sequents_.text(*used) : "", sequents_.bindings());
        states_.present = state();
    }
    void answer(Term /*answer*/) override { add_row("answer", "", sequents_.answer()); }
    Interest interest() const override {
        return table_.rows.size() < most_ ? Interest::drawing : Interest::full;
    }
    Drawing finish(std::optional<End> end) override {
        if (end == End::error) add_row("error", "", "");
        return {std::move(table_)};
    }

private:
    struct State {
        std::string gamma, delta, goal;
    };

    State state() {
        const Situation now = sequents_.situation();
        return {sequents_.gamma(now.gamma), sequents_.text(now.delta), sequents_.rest(now, "→")};
    }
    void add_row(const std::string& rule, const std::string& used, const std::string& bindings) {
        const auto& [gamma, delta, goal] = states_.present;
        table_.rows.push_back(
            {std::to_string(table_.rows.size() + 1), gamma, delta, goal, rule, used, bindings});
    }

    std::size_t most_;
    Sequents sequents_;
    Retrospect<State> states_;
    Table table_;
};

bool chooses(Rule rule) {
    using enum Rule;
    return rule == flc || rule == focus || rule == copy || rule == positive_id ||
           rule == or_right_1 || rule == or_right_2 || rule == with_left_1 || rule == with_left_2;
}

class TreeView final : public ViewBuilder {
public:
    explicit TreeView(const Subject& subject)
        : limits_(subject.limits), sequents_(subject), places_({0, 0}) {
        tree_.add({sequents_.text(sequents_.situation())});
    }

    // The steps between two choices take the one node along, but the root goes on showing the query.
    void step(const Step& step) override {
        sequents_.hear(step);
        places_.hear(step);
        going_on_ = step.rule != Rule::stuck;
        if (chooses(step.rule)) branch(step);
        if (!in_sight()) return;
        if (step.rule == Rule::stuck) {
            if (step.kept == StepNumber::none) node().kind = Tree::Kind::failure;
            return;
        }
        if (places_.present.level == 0) extend({});
        const Situation now = sequents_.situation();
        node().goals = now.goal ? sequents_.text(now) : "left over: " + sequents_.text(now.delta);
    }

    void answer(Term /*answer*/) override {
        going_on_ = false;
        if (!in_sight()) return;
        node().goals = "□";
        node().kind = Tree::Kind::success;
        node().answer = sequents_.answer();
    }

    Interest interest() const override {
        if (tree_.nodes.size() >= limits_.nodes) return Interest::full;
        return in_sight() ? Interest::drawing : Interest::waiting;
    }

    Drawing finish(std::optional<End> end) override {
        if (in_sight() && end == End::error) {
            node().kind = Tree::Kind::error;
        } else if (in_sight() && going_on_) {
            add_more(places_.present.node);
        }
        if (end == End::exhausted) return {std::move(tree_)};
        for (const auto& [step, place] : places_.saved()) {
            if (place.level <= limits_.depth) add_more(place.node);
        }
        return {std::move(tree_)};
    }

private:
    struct Place {
        NodeIndex node;
        std::size_t level;
    };

    bool in_sight() const { return places_.present.level <= limits_.depth; }
    Tree::Node& node() { return tree_.nodes[places_.present.node]; }

    void branch(const Step& step) {
        const std::optional<Formula> used = sequents_.used_up(step);
        extend({.goals = {},
                .rule = sequents_.rule(step) + (used ? ' ' + sequents_.text(*used) : ""),
                .unifier = sequents_.bindings()});
    }

    void extend(Tree::Node child) {
        Place& place = places_.present;
        if (place.level == limits_.depth) add_more(place.node);
        if (++place.level <= limits_.depth) place.node = tree_.add(std::move(child), place.node);
    }

    void add_more(NodeIndex parent) {
        const std::vector<NodeIndex>& children = tree_.nodes[parent].children;
        if (children.empty() || tree_.nodes[children.back()].kind != Tree::Kind::more)
            tree_.add({"…", Tree::Kind::more}, parent);
    }

    ViewLimits limits_;
    Sequents sequents_;
    Retrospect<Place> places_;
    Tree tree_;
    bool going_on_ = true;  ///< the present branch has neither succeeded nor failed
};

}  // namespace

std::unique_ptr<ViewBuilder> make_trace_view(const Subject& subject) {
    return std::make_unique<TraceView>(subject);
}

std::unique_ptr<ViewBuilder> make_tree_view(const Subject& subject) {
    return std::make_unique<TreeView>(subject);
}

}  // namespace semrun::linear
