#include "checker/guide/escort.h"

#include <limits>
#include <utility>

namespace semrun {

Escort::Escort(const Program& program, const Start& start, const CheckSettings& settings)
    : guide_(std::in_place, program, Question{.clause = start.query, .selection = start.selection},
             settings, Guide::Need::order),
      budget_(program, settings.memory, 1'000),
      in_step_(settings.recall == Recall::state) {}

std::optional<Warrant> Escort::vouch_for(Term claimed, std::uint64_t steps) {
    if (!in_step_ || !guide_) return std::nullopt;
    try {
        in_step_ = comes_to(claimed, steps);
    } catch (const LeafBudget::Spent&) {
        in_step_ = false;
    } catch (const std::bad_alloc&) {
        guide_.reset();
        return std::nullopt;
    }
    guide_->watch = {};
    return in_step_ ? std::optional(guide_->kernel.give(claimed)) : std::nullopt;
}

// Depth first, the search may go where the machine never comes. So each step of it is paid for.
bool Escort::comes_to(Term claimed, std::uint64_t steps) {
    if (!guide_) return false;
    budget_.grant(4 * (steps - std::exchange(steps_, steps)));
    guide_->watch = [&](const SearchKernel& kernel) {
        try {
            budget_.before_step(kernel);
        } catch (const OutOfMemory&) {
            throw LeafBudget::Spent{};
        }
    };
    return guide_->run(std::numeric_limits<std::uint64_t>::max()) == Guide::Status::answered &&
           is_claimed(guide_->kernel.answer(), claimed);
}

}  // namespace semrun
