#pragma once

#include "semrun/views/builders/proof.h"

namespace semrun {

/// Whether the last column of a trace holds unifiers, which a derivation shows beside its rules.
enum class LastColumn : std::uint8_t { unifier, other };

/// Where each rule has one premise, backtracking included, the derivation of an answer is the trace up
/// to it, read upwards. That of the next answer starts where this one ends.
///
/// A row of the trace has its number, the columns of the state, the rule, and one column more.
template <class Trace>
class TraceDerivation final : public AnswerPanels {
public:
    TraceDerivation(const Subject& subject, std::unique_ptr<Trace> trace, LastColumn last)
        : AnswerPanels(subject), trace_(std::move(trace)), last_(last) {}

    void step(const Step& step) override {
        AnswerPanels::step(step);
        trace_->step(step);
    }
    void answer(Term answer) override {
        trace_->answer(answer);
        const auto rows = std::span(trace_->table().rows);
        const auto own = rows.first(rows.size() - 1).subspan(drawn_);
        InferenceFigure figure = figure_of(own, Top::rule);
        figure.nodes.back().note = {};
        add(own.back().back().text, std::move(figure));
        drawn_ += own.size();
    }
    Interest interest() const override { return trace_->interest(); }

    /// An attempt that comes to no answer is drawn only if none did.
    Drawing finish(std::optional<End> end) override {
        if (figures_.empty()) {
            const bool over = end == End::exhausted || end == End::error;
            add("", figure_of(trace_->table().rows, over ? Top::failed : Top::open));
        }
        return AnswerPanels::finish(end);
    }

private:
    using Top = InferenceFigure::Kind;

    InferenceFigure figure_of(std::span<const std::vector<Label>> rows, Top top) const {
        InferenceFigure figure;
        std::optional<NodeIndex> below;
        for (const std::vector<Label>& row : rows) {
            std::string state = row[1].text;
            for (std::size_t i = 2; i + 2 < row.size(); ++i) state += ' ' + row[i].text;
            const bool binds = last_ == LastColumn::unifier && !row.back().text.empty();
            below = figure.add(
                {state, Top::rule, row.end()[-2], binds ? "with " + row.back().text : ""}, below);
        }
        figure.nodes.back().kind = top;
        return figure;
    }

    std::unique_ptr<Trace> trace_;
    LastColumn last_;
    std::size_t drawn_ = 0;
};

}  // namespace semrun
