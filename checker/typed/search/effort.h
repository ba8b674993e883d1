#pragma once

#include <cstddef>
#include <cstdint>

#include "checker/verdict/findings.h"

namespace semrun::typed {

/// The work that checking one file may take, in visits to the cells of terms.
class Effort {
public:
    /// What a step of a machine counts as.
    static constexpr std::uint64_t step = 16;

    /// It grows with the memory budget, and so with the size of the file.
    explicit Effort(std::size_t memory) : left_(memory / bytes_a_visit) {}

    void spend(std::uint64_t visits = 1) {
        if (visits > left_) throw too_much_work(line);
        left_ -= visits;
    }
    std::uint64_t steps_left() const { return left_ / step; }

    std::size_t line = 0;  ///< that is being checked

private:
    static constexpr std::size_t bytes_a_visit = 8;

    std::uint64_t left_;
};

}  // namespace semrun::typed
