#pragma once

#include <limits>
#include <optional>
#include <span>
#include <string_view>

#include "semantics/terms/term.h"

namespace semrun::forecast {

/// The integers between two bounds. A bound is an integer that a double holds exactly, or infinite.
struct Range {
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    double low = -infinity;
    double high = infinity;

    /// A bound too far from zero to be exact is moved outwards.
    static Range between(double low, double high);
    static Range of(Term integer);

    bool empty() const { return low > high; }
    Range meet(const Range& other) const;
    Range hull(const Range& other) const;
    /// Drops each bound that `later` goes past.
    Range widened(const Range& later) const;

    bool operator==(const Range&) const = default;
};

/// The values of an arithmetic function. None unless they are certain to be integers, with no error.
std::optional<Range> values_of(std::string_view function, std::span<const Range> arguments);

}  // namespace semrun::forecast
