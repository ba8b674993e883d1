#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "checker/typed/search/effort.h"
#include "semantics/terms/stored_term.h"

namespace semrun::typed {

/// The Prolog tree of Hannes Strass's "Pure Prolog", with what its cuts remove.
struct PrologTree {
    enum class Fate : std::uint8_t {
        unvisited,  ///< a cut pruned it, or an error came first
        visited,
        success,
        error,
        unfinished,  ///< the search was given up here
    };
    struct Node {
        std::size_t parent = 0;
        Fate fate = Fate::visited;
        bool boxed = false;  ///< the root of the search under a negation or an all-solutions goal
        /// A pair of its goals, whose slots come first, and a list of the value that the edge gives
        /// each slot of the parent's goals.
        StoredTerm resolvent = {};
        std::size_t slots = 0;  ///< of the goals
        /// On the edge from its parent: the usual name, and others that are right too.
        std::vector<std::string> rules = {};
        StoredTerm answer = {};  ///< of a success outside all boxes
        std::string error = {};
        std::optional<std::size_t> origin =
            {};  ///< of the cut that it selects, if a clause has that
        std::vector<std::size_t> children = {};
    };

    std::vector<Node> nodes;  ///< the root first
    std::size_t last = 0;     ///< where the search ended
    bool is_exhausted = false;
    /// Why the search was given up, unless that was at the limit.
    std::optional<Complaint> obstacle;
};

/// It visits so many nodes at most, and records as many in each box. It has a budget of its own, so that
/// an endless search leaves the caller enough to find an earlier mistake.
PrologTree grow_tree(const Program& program, const Clause& query, std::size_t most_nodes,
                     std::size_t memory, Effort effort);

}  // namespace semrun::typed
