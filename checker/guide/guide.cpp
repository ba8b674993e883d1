#include "checker/guide/guide.h"

namespace semrun {

Guide::Status Guide::run(std::uint64_t total) {
    for (;;) {
        const Status status = kernel.status();
        if (kernel.exploration()) {
            explore();
        } else if (status == Status::waiting && dictated_ && kernel.need() <= *dictated_) {
            kernel.hear(AsWritten{});
        } else if (status != Status::going || steps_ >= total) {
            return status;
        } else {
            step();
            ++steps_;
        }
    }
}

std::optional<Warrant> Guide::conclude_alone(std::uint64_t total) {
    while (run(total) == Status::answered) kernel.pass();
    return kernel.status() == Status::finished ? std::optional(kernel.conclude()) : std::nullopt;
}

// Of a directive that was not run, the library's names are given the benefit of the doubt.
bool Guide::is_as_written(Term goal) const {
    const Procedure* const procedure = program_.find(goal.functor());
    const bool is_library = procedure != nullptr && procedure->owner == Owner::library;
    return !database_has_changed && (database_ == DatabaseState::as_written ||
                                     (database_ == DatabaseState::unknown && is_library));
}

// One that is endless takes only half of what is left, so that later ones have their turn.
void Guide::explore() {
    constexpr std::uint64_t least = 64;
    const std::uint64_t earned = credit_ + steps_;
    const std::uint64_t allowed = std::max(least, (earned - std::min(earned, spent_)) / 2);
    const std::uint64_t before = kernel.work();
    try {
        for (const auto began = kernel.exploration(); kernel.exploration() == began;) {
            const bool waiting = kernel.status() == Status::waiting;
            const bool can_tell =
                kernel.need() == Need::output ||
                (kernel.need() == Need::clauses && is_as_written(kernel.goal().term));
            if (kernel.work() - before > allowed || (waiting && !can_tell)) {
                kernel.give_up();
            } else if (waiting) {
                kernel.hear(AsWritten{});
            } else {
                step();
            }
        }
    } catch (const std::bad_alloc&) {
        if (!kernel.exploration()) throw;
        kernel.give_up();
    }
    spent_ += kernel.work() - before;
}

}  // namespace semrun
