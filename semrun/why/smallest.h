#pragma once

#include <cstddef>
#include <functional>
#include <vector>

namespace semrun::why {

/// Which of some items are kept.
using Subset = std::vector<bool>;

/// A subset of `count` items that passes a test which the whole passes, and from which no item can
/// be dropped. Of a few items, it is one with the fewest.
Subset smallest_subset(std::size_t count, const std::function<bool(const Subset&)>& passes);

}  // namespace semrun::why
