#include "semrun/views/builders/partial.h"

#include <algorithm>

#include "checker/refutation/unifier.h"
#include "semrun/views/builders/narrator.h"

namespace semrun {
namespace {

using Kind = InferenceFigure::Kind;

/// As in the lecture, a conclusion stays as it was when its rule was applied, with the unifier beside
/// it. Only the frame of an answer has the unifiers carried out.
class PartialView final : public ViewBuilder {
public:
    explicit PartialView(const Subject& subject)
        : subject_(subject),
          narrator_(subject),
          search_(narrator_.search),
          query_(search_.goal),
          query_text_(text(query_)) {
        add_frame("the query", draw(Kind::open));
        if (narrator_.at_dead_end()) add_frame("fails", draw(Kind::failed));
    }

    void step(const Step& step) override {
        ++steps_;
        const std::optional<OpaqueCall> call = narrator_.inside();
        const std::optional<Move> move = narrator_.hear(step.rule);
        if (const auto& resumed = narrator_.resumed()) {
            applied_.resize(narrator_.depth() - (move ? 1 : 0));
            const bool within_call = call && resumed->inside && resumed->inside->step == call->step;
            went_back_ = went_back_ || !within_call;
        }
        if (move) apply(*move);
        if (!narrator_.at_dead_end() || step.rule == Rule::collect) return;
        if (step.rule == Rule::negation_fails && !narrator_.inside()) leave_subsearch();
        if (step.rule == Rule::dif_fails && !narrator_.inside())
            return add_frame("fails: " + narrator_.violated() + " is violated", draw(Kind::open));
        const Rewind unbound(search_.unifier, narrator_.standing(move));
        add_frame("fails", draw(Kind::failed));
    }

    void answer(Term /*answer*/) override {
        narrator_.catch_up();
        for (const Application& application : applied_) {
            if (application.move.rule == "∃I" && application.move.clause == nullptr)
                narrator_.notation.existentials.note_proved(application.move.goal);
        }
        const std::string answer = narrator_.answer();
        add_frame(answer.empty() ? "proved" : "answer: " + answer, draw(Kind::open, Tense::final));
    }

    Interest interest() const override {
        if (frames_.size() >= subject_.limits.nodes) return Interest::full;
        return narrator_.inside() ? Interest::waiting : Interest::drawing;
    }
    Drawing finish(std::optional<End> /*end*/) override { return {std::move(frames_)}; }

private:
    struct Application {
        Move move;
        std::string conclusion;
        std::string unifier;
    };
    struct Open {
        Term goal;
        NodeIndex node;
    };
    enum class Tense : std::uint8_t { then, final };

    std::string text(Term goal) { return narrator_.notation.goal(goal, Notation::Style::prolog); }

    void apply(const Move& move) {
        Application application{move, "", narrator_.notation.unifier(search_.unifier, move.before)};
        {
            const Rewind then(search_.unifier, move.before);
            application.conclusion = text(move.goal);
        }
        applied_.push_back(std::move(application));
        if (move.rule.empty()) return;
        add_frame(went_back_ ? "after backtracking" : "", draw(Kind::open));
        went_back_ = false;
    }

    void leave_subsearch() {
        while (applied_.back().move.kind != Move::Kind::subsearch) applied_.pop_back();
        applied_.pop_back();
    }

    /// Applies the moves of the branch, each to the goal that is then selected.
    InferenceFigure draw(Kind selected, Tense tense = Tense::then) {
        InferenceFigure figure;
        std::vector<Open> open;
        const NodeIndex root = figure.add({});
        const std::vector<Term> goals = subgoals_of(query_);
        if (goals.size() == 1) {
            open.push_back({goals.front(), root});
        } else {
            figure.nodes[root] = {tense == Tense::then ? query_text_ : text(query_), Kind::rule,
                                  goals.empty() ? "⊤I" : "∧I"};
            add_premises(figure, open, root, goals);
        }
        for (const Application& application : applied_) close(figure, open, application, tense);
        for (const Open& goal : open) figure.nodes[goal.node] = {text(goal.goal), Kind::open};
        if (!open.empty()) figure.nodes[open.back().node].kind = selected;
        return figure;
    }

    void close(InferenceFigure& figure, std::vector<Open>& open, const Application& application,
               Tense tense) {
        const Move& move = application.move;
        // The step into a meta-variable is no step of the proof.
        if (move.rule.empty() && move.subgoals.size() == 1) {
            open.back().goal = move.subgoals.front();
            return;
        }
        const NodeIndex node = open.back().node;
        open.pop_back();
        const bool noted = tense == Tense::then && !application.unifier.empty();
        figure.nodes[node] = {tense == Tense::then ? application.conclusion : text(move.goal),
                              Kind::rule, rule_of(move, tense),
                              noted ? "with " + application.unifier : ""};
        add_premises(figure, open, node, move.subgoals);
    }

    std::string rule_of(const Move& move, Tense tense) const {
        if (move.rule.empty()) return move.subgoals.empty() ? "⊤I" : "∧I";
        // A dif/2 that had to wait may be settled by now.
        const bool is_difference = subject_.program.meaning_of(move.goal) == Meaning::difference;
        return is_difference && tense == Tense::final ? builtin_step(move.goal, subject_.program)
                                                      : move.rule;
    }

    void add_premises(InferenceFigure& figure, std::vector<Open>& open, NodeIndex below,
                      const std::vector<Term>& goals) const {
        for (const Term goal : goals) open.push_back({goal, figure.add({}, below)});
        if (search_.selection == Selection::left)
            std::reverse(open.end() - static_cast<std::ptrdiff_t>(goals.size()), open.end());
    }

    void add_frame(const std::string& caption, InferenceFigure figure) {
        const std::string number = std::to_string(frames_.size() + 1) + '.';
        frames_.push_back(
            {caption.empty() ? number : number + ' ' + caption, std::move(figure), steps_});
    }

    Subject subject_;
    Narrator narrator_;
    Search& search_;
    Term query_;
    std::string query_text_;
    std::vector<Application> applied_;  ///< on the present branch
    Panels frames_;
    std::uint64_t steps_ = 0;
    bool went_back_ = false;
};

}  // namespace

std::unique_ptr<ViewBuilder> make_partial_view(const Subject& subject) {
    return std::make_unique<PartialView>(subject);
}

}  // namespace semrun
