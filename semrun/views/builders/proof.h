#pragma once

#include "semrun/views/builders/builder.h"

namespace semrun {

/// `proof`, for any replay that has a proof in natural deduction.
std::unique_ptr<ViewBuilder> make_proof_view(const Subject& subject);

/// What the views that draw one figure an answer have in common.
class AnswerPanels : public ViewBuilder {
public:
    explicit AnswerPanels(const Subject& subject) : subject_(subject) {}

    void step(const Step& step) override;
    Interest interest() const override;
    Drawing finish(std::optional<End> end) override;

protected:
    /// `answer` is the substitution, if there is one to show.
    void add(const std::string& answer, InferenceFigure figure);

    Subject subject_;
    Panels panels_;

private:
    std::size_t nodes_ = 0;
    std::uint64_t steps_ = 0;
    bool full_ = false;  ///< an answer was left out
};

}  // namespace semrun
