#include "semrun/analysis/forecast/range.h"

#include <algorithm>
#include <cmath>

namespace semrun::forecast {
namespace {

Range product_of(const Range& a, const Range& b) {
    const auto times = [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; };
    const auto [low, high] = std::minmax(
        {times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)});
    return Range::between(low, high);
}

std::optional<Range> binary_values(std::string_view function, const Range& a, const Range& b) {
    if (function == "+") return Range::between(a.low + b.low, a.high + b.high);
    if (function == "-") return Range::between(a.low - b.high, a.high - b.low);
    if (function == "*") return product_of(a, b);
    if (function == "min") return Range{std::min(a.low, b.low), std::min(a.high, b.high)};
    if (function == "max") return Range{std::max(a.low, b.low), std::max(a.high, b.high)};
    if (b.low <= 0) return std::nullopt;
    if (function == "mod") return Range{0, b.high - 1};
    if (function == "rem") return Range{a.low < 0 ? 1 - b.high : 0, b.high - 1};
    if (function != "//" && function != "div") return std::nullopt;
    if (b.low != b.high) return a.hull({0, 0});
    return Range{std::floor(a.low / b.low), std::ceil(a.high / b.low)};
}

}  // namespace

Range Range::between(double low, double high) {
    constexpr double far = 0x1p52;
    return {low < -far ? -infinity : std::min(low, far),
            high > far ? infinity : std::max(high, -far)};
}

Range Range::of(Term integer) {
    double value = infinity;
    if (integer.is_small()) {
        value = static_cast<double>(integer.small_value());
    } else if (integer.cell()->box() == Term::Box::negative) {
        value = -infinity;
    }
    return between(value, value);
}

Range Range::meet(const Range& other) const {
    return {std::max(low, other.low), std::min(high, other.high)};
}

Range Range::hull(const Range& other) const {
    return {std::min(low, other.low), std::max(high, other.high)};
}

Range Range::widened(const Range& later) const {
    return {later.low < low ? -infinity : low, later.high > high ? infinity : high};
}

std::optional<Range> values_of(std::string_view function, std::span<const Range> arguments) {
    if (arguments.size() == 2) return binary_values(function, arguments[0], arguments[1]);
    if (arguments.size() != 1) return std::nullopt;
    const Range& a = arguments[0];
    if (function == "-") return Range{-a.high, -a.low};
    if (function == "abs") return Range{std::max({0.0, a.low, -a.high}), std::max(-a.low, a.high)};
    return std::nullopt;
}

}  // namespace semrun::forecast
