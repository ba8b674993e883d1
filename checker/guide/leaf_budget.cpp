#include "checker/guide/leaf_budget.h"

#include <algorithm>

#include "checker/refutation/search_kernel.h"

namespace semrun {

bool LeafBudget::begin_leaf() {
    constexpr std::uint64_t units_a_leaf = 1'000;
    // The last step of a search overdraws. Only a very long one is held against the next leaves.
    constexpr std::uint64_t forgiven = 10'000;
    if (used() <= granted_ + forgiven) granted_ = std::max(granted_, used());
    granted_ += units_a_leaf;
    return used() < granted_;
}

void LeafBudget::before_step(const SearchKernel& kernel) {
    if (kernel.bytes() + meter_.bytes_of_names() > memory_) throw OutOfMemory();
    const std::uint64_t left = granted_ - std::min(granted_, spent_ + kernel.work());
    const auto branches = kernel.branches();
    if (kernel.goal().term) {
        meter_.count(kernel.goal().term, kernel.goal().values, left);
    } else if (!branches.empty() && branches.back().kind == SearchKernel::Branch::Kind::solutions) {
        meter_.count(branches.back().goal.term, nullptr, left);
    }
    // A step may look at every open dif/2.
    for (const Term difference : kernel.differences().all())
        meter_.count_comparison(difference.arg(0), difference.arg(1));
    if (meter_.work() >= left) throw Spent{};
}

void LeafBudget::spend_on(const SearchKernel& kernel) { spent_ += kernel.work(); }

void LeafBudget::spend_on_heap(std::size_t bytes) { meter_.count_visits(bytes / sizeof(Term)); }

}  // namespace semrun
