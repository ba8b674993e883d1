#pragma once

#include "semantics/builtins/arguments.h"

namespace semrun::prolog {

struct SortOrder {
    enum class Direction : std::uint8_t { ascending, descending };
    enum class Duplicates : std::uint8_t { kept, removed };

    /// The argument to compare, from 1, or 0 for the whole item.
    std::size_t key = 0;
    Direction direction = Direction::ascending;
    Duplicates duplicates = Duplicates::kept;
};

/// Stably, by the standard order of terms. Every item has that key.
void sort_terms(const Program& program, std::vector<Term>& items, const SortOrder& order);

}  // namespace semrun::prolog
