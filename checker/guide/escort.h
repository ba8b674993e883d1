#pragma once

#include "checker/guide/guide.h"
#include "checker/guide/leaf_budget.h"

namespace semrun {

/// Leads the kernel for "no" beside a machine whose answers are otherwise checked by their whole
/// proofs. For as long as they come in the kernel's own order, it warrants them, and the steps that
/// they share are checked once. It needs no trust.
class Escort {
public:
    /// Of the machine's search.
    enum class Order : std::uint8_t { depth_first, other };

    Escort(const Program& program, const Start& start, const CheckSettings& settings, Order order);

    /// For the answer that the machine claims after so many steps. Nothing, from the first on that is
    /// not the kernel's next, or that it cannot prove outright.
    std::optional<Warrant> vouch_for(Term claimed, std::uint64_t steps);
    /// Nothing, unless the kernel has given all the answers and finds no other.
    std::optional<Warrant> vouch_for_end(std::uint64_t steps);

    bool is_in_step() const { return in_step_; }
    /// Null if the kernel has run out of memory.
    Guide* guide() { return guide_ ? &*guide_ : nullptr; }

private:
    /// Null, and out of step from then on, if the kernel does not come to that.
    SearchKernel* bring_kernel_to(Guide::Status status, std::uint64_t steps);
    void pay_for_step(const SearchKernel& kernel);

    std::optional<Guide> guide_;
    Order order_;
    LeafBudget budget_;
    std::uint64_t steps_ = 0;
    bool in_step_;
};

}  // namespace semrun
