#pragma once

#include <algorithm>
#include <array>

namespace semrun {

/// Of both commands. A program that halts gives its own.
enum class ExitStatus : int {
    yes = 0,
    no = 1,
    bad_input = 2,
    out_of_budget = 3,
    rejected = 4,
    uncaught_error = 5,
};

/// The status of two jobs done in one call.
inline ExitStatus worst(ExitStatus one, ExitStatus other) {
    using enum ExitStatus;
    constexpr std::array order{yes, no, out_of_budget, bad_input, uncaught_error};
    const auto rank = [&](ExitStatus status) {
        return (status == rejected ? 1 : 0) +
               (std::find(order.begin(), order.end(), status) - order.begin());
    };
    return rank(one) >= rank(other) ? one : other;
}

}  // namespace semrun
