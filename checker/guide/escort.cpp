#include "checker/guide/escort.h"

#include <utility>

namespace semrun {

Escort::Escort(const Program& program, const Start& start, const CheckSettings& settings,
               Order order)
    : guide_(std::in_place, program, Question{.clause = start.query, .selection = start.selection},
             settings, Guide::Need::order),
      order_(order),
      budget_(program, settings.memory, 1'000),
      in_step_(settings.recall == Recall::state) {}

std::optional<Warrant> Escort::vouch_for(Term claimed, std::uint64_t steps) {
    SearchKernel* const kernel = bring_kernel_to(Guide::Status::answered, steps);
    // Its assumptions may be those of another branch with the same answer.
    if (kernel != nullptr && !kernel->assumes_something() && is_claimed(kernel->answer(), claimed))
        return kernel->give(claimed);
    in_step_ = false;
    return std::nullopt;
}

std::optional<Warrant> Escort::vouch_for_end(std::uint64_t steps) {
    SearchKernel* const kernel = bring_kernel_to(Guide::Status::finished, steps);
    return kernel != nullptr ? std::optional(kernel->conclude()) : std::nullopt;
}

SearchKernel* Escort::bring_kernel_to(Guide::Status status, std::uint64_t steps) {
    if (!std::exchange(in_step_, false) || !guide_) return nullptr;
    budget_.grant(4 * (steps - std::exchange(steps_, steps)));
    if (order_ == Order::other)
        guide_->watch = [this](const SearchKernel& kernel) { pay_for_step(kernel); };
    try {
        in_step_ = guide_->run(32 * steps + 1'000) == status;
    } catch (const LeafBudget::Spent&) {
        in_step_ = false;
    } catch (const std::bad_alloc&) {
        guide_.reset();
        return nullptr;
    }
    guide_->watch = {};
    return in_step_ ? &guide_->kernel : nullptr;
}

// Depth first, the search may go where the machine never comes, and one step may take for ever.
void Escort::pay_for_step(const SearchKernel& kernel) try {
    budget_.before_step(kernel);
} catch (const OutOfMemory&) {
    throw LeafBudget::Spent{};  // the kernel itself is as it was
}

}  // namespace semrun
