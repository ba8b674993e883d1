#pragma once

#include <cstddef>
#include <cstdint>

#include "checker/guide/meter.h"

namespace semrun {

class SearchKernel;

/// The work and the memory that the leaves of proofs may take between them. It needs no trust: a leaf
/// that it stops is left an assumption.
class LeafBudget {
public:
    struct Spent {};

    LeafBudget(const Program& program, std::size_t memory, std::uint64_t units)
        : meter_(program, memory), memory_(memory), granted_(units) {}

    /// Each leaf brings a little of its own. False if earlier ones have overdrawn even that.
    bool begin_leaf();
    void grant(std::uint64_t units) { granted_ += units; }
    /// Throws Spent or OutOfMemory if the kernel may not take its next step.
    void before_step(const SearchKernel& kernel);
    /// Once a leaf's search is over.
    void spend_on(const SearchKernel& kernel);
    void spend_on_heap(std::size_t bytes);

private:
    std::uint64_t used() const { return spent_ + meter_.work(); }

    Meter meter_;
    std::size_t memory_;
    std::uint64_t granted_;
    std::uint64_t spent_ = 0;  ///< by the kernels that are done
};

}  // namespace semrun
