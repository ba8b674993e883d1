#pragma once

#include <cstddef>
#include <functional>

namespace semrun {

/// Tries the indices below `count` on so many threads, each of which has its number as `job`. Gives how
/// many pass before the first that fails or throws. Some later ones may have been tried too.
std::size_t count_passing(std::size_t count, std::size_t jobs,
                          const std::function<bool(std::size_t job, std::size_t index)>& passes);

}  // namespace semrun
