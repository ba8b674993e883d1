#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "semrun/views/figure/figure.h"

namespace semrun {

/// One figure an answer, until they have so many nodes in all.
class AnswerFigures {
public:
    explicit AnswerFigures(std::size_t most_nodes) : most_nodes_(most_nodes) {}

    /// `answer` is the substitution, if there is one to show.
    void add(const std::string& answer, InferenceFigure figure, std::uint64_t step = 0);
    bool empty() const { return panels_.empty(); }
    /// Whether an answer was left out.
    bool is_full() const { return full_; }
    /// Only once.
    Drawing finish();

private:
    Panels panels_;
    std::size_t most_nodes_;
    std::size_t nodes_ = 0;
    bool full_ = false;
};

}  // namespace semrun
