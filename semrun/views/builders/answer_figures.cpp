#include "semrun/views/builders/answer_figures.h"

#include <algorithm>
#include <utility>

namespace semrun {

void AnswerFigures::add(const std::string& answer, InferenceFigure figure, std::uint64_t step) {
    full_ = nodes_ >= most_nodes_;
    if (full_) return;
    nodes_ += figure.nodes.size();
    std::string caption = "answer " + std::to_string(panels_.size() + 1);
    if (!answer.empty()) caption += ": " + answer;
    panels_.push_back({caption, std::move(figure), step});
}

// One figure speaks for itself.
Drawing AnswerFigures::finish() {
    if (panels_.size() == 1 && !full_) panels_.front().caption = {};
    const bool cut_short = std::ranges::any_of(panels_, [](const Panel& panel) {
        return std::ranges::count(panel.figure.nodes, InferenceFigure::Kind::open,
                                  &InferenceFigure::Node::kind) > 0;
    });
    Drawing drawing{std::move(panels_)};
    if (cut_short)
        drawing.notes.emplace_back("⋮ stands for what is past --max-nodes or --max-depth.");
    return drawing;
}

}  // namespace semrun
