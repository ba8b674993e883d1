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

    explicit Effort(std::size_t file_bytes) : left_(least + per_byte * file_bytes) {}

    void spend(std::uint64_t visits = 1) {
        if (visits > left_)
            throw Complaint{Complaint::Kind::unreadable, line,
                            "checking it takes far more work than its size suggests"};
        left_ -= visits;
    }
    std::uint64_t steps_left() const { return left_ / step; }

    std::size_t line = 0;  ///< that is being checked

private:
    static constexpr std::uint64_t least = 8'000'000;
    static constexpr std::uint64_t per_byte = 50;

    std::uint64_t left_;
};

}  // namespace semrun::typed
