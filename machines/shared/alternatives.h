#pragma once

#include "machines/shared/collector.h"
#include "machines/shared/growing_array.h"

namespace semrun {

/// A stack of alternatives, each with the bindings that it was saved with.
template <class Alternative>
class Alternatives {
public:
    struct Saved {
        Mark mark;
        Alternative alternative;
    };

    explicit Alternatives(Bindings& bindings) : bindings_(bindings) {}

    bool empty() const { return stack_.empty(); }
    std::size_t size() const { return stack_.size(); }
    /// With what a collection needs for each.
    std::size_t bytes() const { return stack_.size() * (sizeof(Saved) + 4 * sizeof(Term*)); }
    Alternative& operator[](std::size_t index) { return stack_[index].alternative; }
    Alternative& newest() { return stack_.back().alternative; }

    [[gnu::always_inline]] void save(Alternative alternative) {
        save(alternative, bindings_.mark());
    }
    [[gnu::always_inline]] void save(Alternative alternative, Mark mark) {
        Saved& saved = stack_.push();
        saved.mark = mark;
        saved.alternative = alternative;
        bindings_.protect(mark.heap);
    }

    /// Removes the newest, and brings back its bindings.
    [[gnu::always_inline]] Alternative resume() {
        Alternative alternative = stack_.back().alternative;
        bindings_.undo(stack_.back().mark);
        keep_oldest(stack_.size() - 1);
        return alternative;
    }

    /// Drops all but `count`, and leaves the bindings as they are.
    void keep_oldest(std::size_t count) {
        if (count >= stack_.size()) return;
        stack_.truncate(count);
        bindings_.protect(stack_.empty() ? bindings_.heap.base() : stack_.back().mark.heap);
    }

    void shrink() { stack_.shrink_to_fit(); }

    void keep(Collector& collector) {
        for (Saved& saved : stack_) {
            collector.keep(saved.mark);
            saved.alternative.keep(collector);
        }
    }

private:
    Bindings& bindings_;
    GrowingArray<Saved> stack_;
};

}  // namespace semrun
