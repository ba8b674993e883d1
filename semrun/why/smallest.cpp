#include "semrun/why/smallest.h"

#include <algorithm>

namespace semrun::why {
namespace {

using Test = std::function<bool(const Subset&)>;

std::size_t size_of(const Subset& subset) {
    return static_cast<std::size_t>(std::count(subset.begin(), subset.end(), true));
}

/// Drops what it can in runs of that length, the last first.
void drop_runs(Subset& kept, std::size_t length, const Test& passes) {
    for (std::size_t end = kept.size(); end > 0; end -= std::min(end, length)) {
        Subset fewer = kept;
        for (std::size_t i = end - std::min(end, length); i < end; ++i) fewer[i] = false;
        if (fewer != kept && passes(fewer)) kept = std::move(fewer);
    }
}

}  // namespace

Subset smallest_subset(std::size_t count, const Test& passes) {
    constexpr std::size_t few = 7;
    Subset kept(count, true);
    for (std::size_t length = count; length > 1; length = (length + 1) / 2)
        drop_runs(kept, length, passes);
    for (Subset before; before != kept;) {
        before = kept;
        drop_runs(kept, 1, passes);
    }
    for (std::size_t size = 1; count <= few && size < size_of(kept); ++size) {
        Subset other(count);
        std::fill_n(other.begin(), size, true);
        do {
            if (passes(other)) return other;
        } while (std::prev_permutation(other.begin(), other.end()));
    }
    return kept;
}

}  // namespace semrun::why
