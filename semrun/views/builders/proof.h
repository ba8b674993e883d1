#pragma once

#include "semrun/views/builders/answer_figures.h"
#include "semrun/views/builders/builder.h"

namespace semrun {

/// `proof`, for any replay that has a proof in natural deduction.
std::unique_ptr<ViewBuilder> make_proof_view(const Subject& subject);

/// In the judgment `A true`, with a step for each connective. `query` is the goal of the answer.
InferenceFigure draw_in_logic(const Subject& subject, const Proof& proof, Term query);

/// What the views that draw one figure an answer have in common.
class AnswerPanels : public ViewBuilder {
public:
    explicit AnswerPanels(const Subject& subject)
        : subject_(subject), figures_(subject.limits.nodes) {}

    void step(const Step& step) override;
    Interest interest() const override;
    Drawing finish(std::optional<End> end) override;

protected:
    /// `answer` is the substitution, if there is one to show.
    void add(const std::string& answer, InferenceFigure figure);

    Subject subject_;
    AnswerFigures figures_;

private:
    std::uint64_t steps_ = 0;
};

}  // namespace semrun
