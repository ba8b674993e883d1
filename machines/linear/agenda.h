#pragma once

#include <algorithm>
#include <vector>

#include "machines/shared/collector.h"

namespace semrun::linear {

/// A stack whose earlier states can be come back to. A task's room is used again once it is popped,
/// unless a saved state still has it.
template <class Task>
class Agenda {
public:
    struct Mark {
        std::size_t top, saved;
    };

    bool empty() const { return top_ == 0; }
    const Task& top() const { return links_[top_ - 1].task; }

    void push(const Task& task) {
        trim();
        links_.push_back({task, top_});
        top_ = links_.size();
    }
    Task pop() {
        const Link& link = links_[top_ - 1];
        top_ = link.below;
        return link.task;
    }

    /// Marks are restored newest first, and each once.
    Mark save() {
        const Mark mark{top_, saved_};
        saved_ = std::max(saved_, top_);
        return mark;
    }
    void restore(const Mark& mark) {
        top_ = mark.top;
        saved_ = mark.saved;
        trim();
    }

    void keep(Collector& collector) {
        for (Link& link : links_) keep_terms(link.task, collector);
    }
    std::size_t bytes() const { return links_.capacity() * sizeof(Link); }

private:
    struct Link {
        Task task;
        std::size_t below;
    };

    void trim() { links_.resize(std::max(top_, saved_)); }

    std::vector<Link> links_;
    // Places count from 1.
    std::size_t top_ = 0;
    std::size_t saved_ = 0;  ///< the highest that a saved state has
};

}  // namespace semrun::linear
