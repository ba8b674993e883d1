#include <fmt/core.h>

#include "semrun/views/builders/linear/sequents.h"
#include "semrun/views/builders/linear/views.h"
#include "semrun/views/builders/proof.h"

namespace semrun::linear {
namespace {

using Kind = InferenceFigure::Kind;

/// Those that only check a side condition of an earlier rule have no bar of their own.
bool is_inference(Rule rule) { return rule != Rule::stuck && rule < Rule::release; }

/// The first inferences of the branch that the search is on.
class GrowingDerivation {
public:
    explicit GrowingDerivation(const Subject& subject)
        : sequents(subject), limits_(subject.limits), next_(sequents.situation()) {}

    void hear(const Step& step) {
        ++steps_;
        sequents.hear(step);
        if (step.kept != StepNumber::none) go_back(static_cast<std::uint64_t>(step.kept));
        if (step.rule == Rule::stuck) return;
        const Branch::Registers& now = sequents.replay.branch().now;
        if (is_inference(step.rule) && nodes_.size() < limits_.nodes) add(step, now);
        close_finished(now);
        waiting_ = length(now.waiting);
        next_ = nodes_.size() < limits_.nodes ? sequents.situation() : Situation{};
    }

    /// With `next` over the premise that is being worked on.
    InferenceFigure draw(Kind next) {
        InferenceFigure figure;
        const std::vector<std::optional<bool>> slack = slacks();
        std::vector<std::optional<NodeIndex>> places(nodes_.size());
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            const Node& node = nodes_[i];
            if (node.parent && !places[*node.parent]) continue;
            const bool whole = node.level < limits_.depth || node.premises == 0;
            const NodeIndex index = figure.add(drawn(node, slack[i], whole));
            if (node.parent) figure.nodes[*places[*node.parent]].premises.push_back(index);
            if (whole) places[i] = index;
        }
        add_open_premises(figure, places, next);
        return figure;
    }

    Sequents sequents;

private:
    struct Node {
        Situation conclusion;
        Rule rule;
        std::string name;
        std::optional<Formula> used;
        std::size_t premises;
        std::optional<Formula> second_goal;
        std::optional<std::size_t> parent;
        std::size_t level;
        std::size_t waiting;  ///< the length of the replay's list before it
        std::uint64_t step;
        /// When its proof was finished, and what was left of Δ then.
        std::optional<std::pair<std::uint64_t, Listing>> output = {};
    };

    void add(const Step& step, const Branch::Registers& now) {
        const bool plain = step.rule != Rule::focus && step.rule != Rule::store;
        const std::size_t premises =
            plain ? premise_count(sequents.replay.branch().proof.back()) : 1;
        std::optional<Formula> second;
        if (premises == 2) {
            const auto* const other = std::get_if<OtherPremise>(&now.waiting->item);
            second = other != nullptr ? other->goal : std::get<Formula>(now.waiting->item);
        }
        nodes_.push_back({next_, step.rule, sequents.rule(step), sequents.used_up(step), premises,
                          second, open_, open_ ? nodes_[*open_].level + 1 : 0, waiting_, steps_});
        open_ = nodes_.size() - 1;
    }

    // An inference is finished when nothing that it or its premises left waiting is still to do.
    void close_finished(const Branch::Registers& now) {
        const std::size_t finished_from = length(now.waiting) + (now.premise ? 1 : 0);
        std::optional<Listing> output;
        for (; open_ && nodes_[*open_].waiting >= finished_from; open_ = nodes_[*open_].parent) {
            if (!output) output = sequents.resources();
            nodes_[*open_].output = {steps_, *output};
        }
    }

    void go_back(std::uint64_t choice) {
        for (; !nodes_.empty() && nodes_.back().step >= choice; nodes_.pop_back()) {
            next_ = nodes_.back().conclusion;
            waiting_ = nodes_.back().waiting;
        }
        open_.reset();
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            if (nodes_[i].output && nodes_[i].output->first >= choice) nodes_[i].output.reset();
            if (!nodes_[i].output) open_ = i;
        }
    }

    /// Of each inference whose whole proof is there.
    std::vector<std::optional<bool>> slacks() const {
        std::vector<std::optional<bool>> slack(nodes_.size());
        std::vector<std::size_t> known(nodes_.size()), with_slack(nodes_.size());
        for (std::size_t i = nodes_.size(); i-- > 0;) {
            const Node& node = nodes_[i];
            if (!node.output || known[i] < node.premises) continue;
            const bool needs_all = node.rule == Rule::with_right || node.rule == Rule::plus_left ||
                                   node.rule == Rule::top_right || node.rule == Rule::zero_left;
            slack[i] =
                node.rule != Rule::bang_right && with_slack[i] >= (needs_all ? node.premises : 1);
            if (!node.parent) continue;
            ++known[*node.parent];
            if (*slack[i]) ++with_slack[*node.parent];
        }
        return slack;
    }

    InferenceFigure::Node drawn(const Node& node, std::optional<bool> slack, bool whole) {
        const std::string output = node.output ? sequents.text(node.output->second) : "?";
        const std::string conclusion =
            text(node.conclusion, output, slack ? (*slack ? "→1" : "→0") : "→");
        if (!whole) return {conclusion, Kind::open};
        return {conclusion, Kind::rule, node.name,
                node.used ? "uses " + sequents.text(*node.used) : ""};
    }

    std::string text(const Situation& situation, std::string_view output, std::string_view arrow) {
        const bool third = situation.focus || !situation.pending.shown.empty();
        const std::string gamma = sequents.gamma(situation.gamma);
        const std::string input = sequents.text(situation.delta);
        return fmt::format("{}; {} \\ {}{} {}", gamma, input, output, third ? ";" : "",
                           sequents.rest(situation, arrow));
    }

    void add_open_premises(InferenceFigure& figure,
                           const std::vector<std::optional<NodeIndex>>& places, Kind next) {
        if (next_.goal && (nodes_.empty() || (open_ && places[*open_]))) {
            figure.add({text(next_, "?", "→"), next}, open_ ? places[*open_] : std::nullopt);
        } else if (next == Kind::failed && open_ && places[*open_]) {
            figure.nodes[*places[*open_]].note = "✗ a resource is left over";
        }
        for (std::size_t i = 0; i < nodes_.size(); ++i) {
            if (!places[i]) continue;
            for (std::size_t n = figure.nodes[*places[i]].premises.size(); n < nodes_[i].premises;
                 ++n) {
                const std::string goal =
                    n == 1 ? "… → " + sequents.text(*nodes_[i].second_goal) : "…";
                figure.add({goal, Kind::open}, places[i]);
            }
        }
    }

    ViewLimits limits_;
    std::vector<Node> nodes_;
    std::optional<std::size_t> open_;  ///< the innermost that is not finished
    Situation next_;
    std::size_t waiting_ = 0;
    std::uint64_t steps_ = 0;
};

class DerivationView final : public AnswerPanels {
public:
    explicit DerivationView(const Subject& subject) : AnswerPanels(subject), derivation_(subject) {}

    void step(const Step& step) override {
        AnswerPanels::step(step);
        derivation_.hear(step);
    }
    void answer(Term /*answer*/) override {
        InferenceFigure figure = derivation_.draw(Kind::open);
        add(derivation_.sequents.answer(), std::move(figure));
    }

private:
    GrowingDerivation derivation_;
};

class PartialView final : public ViewBuilder {
public:
    explicit PartialView(const Subject& subject)
        : most_(subject.limits.nodes), derivation_(subject) {
        add_frame("the query", Kind::open);
    }

    void step(const Step& step) override {
        ++steps_;
        derivation_.hear(step);
        if (step.rule == Rule::stuck) return add_frame("fails", Kind::failed);
        if (is_inference(step.rule))
            add_frame(step.kept != StepNumber::none ? "after backtracking" : "", Kind::open);
    }
    void answer(Term /*answer*/) override {
        const std::string answer = derivation_.sequents.answer();
        add_frame(answer.empty() ? "proved" : "answer: " + answer, Kind::open);
    }
    Interest interest() const override {
        return frames_.size() < most_ ? Interest::drawing : Interest::full;
    }
    Drawing finish(std::optional<End> /*end*/) override { return {std::move(frames_)}; }

private:
    void add_frame(const std::string& remark, Kind next) {
        const std::string number = std::to_string(frames_.size() + 1) + '.';
        frames_.push_back(
            {remark.empty() ? number : number + ' ' + remark, derivation_.draw(next), steps_});
    }

    std::size_t most_;
    GrowingDerivation derivation_;
    Panels frames_;
    std::uint64_t steps_ = 0;
};

}  // namespace

std::unique_ptr<ViewBuilder> make_derivation_view(const Subject& subject) {
    return std::make_unique<DerivationView>(subject);
}

std::unique_ptr<ViewBuilder> make_partial_view(const Subject& subject) {
    return std::make_unique<PartialView>(subject);
}

}  // namespace semrun::linear
