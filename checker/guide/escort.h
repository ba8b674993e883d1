#pragma once

#include "checker/guide/guide.h"
#include "checker/guide/leaf_budget.h"

namespace semrun {

/// Leads the kernel for "no" beside a machine whose answers are otherwise checked by their whole
/// proofs. For as long as they come in the kernel's own order, it warrants them, and the steps that
/// they share are checked once. It needs no trust.
class Escort {
public:
    Escort(const Program& program, const Start& start, const CheckSettings& settings);

    /// For the answer that the machine claims after so many steps. Nothing, from the first on that is
    /// not the kernel's next.
    std::optional<Warrant> vouch_for(Term claimed, std::uint64_t steps);
    /// Null if the kernel has run out of memory.
    Guide* guide() { return guide_ ? &*guide_ : nullptr; }

private:
    bool comes_to(Term claimed, std::uint64_t steps);

    std::optional<Guide> guide_;
    LeafBudget budget_;
    std::uint64_t steps_ = 0;
    bool in_step_;
};

}  // namespace semrun
