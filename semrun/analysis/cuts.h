#pragma once

#include "machines/shared/machine.h"
#include "semrun/analysis/cut_sites.h"

namespace semrun {

/// Green cuts leave the set of answers as it is, and red ones change it.
enum class Colour : std::uint8_t { green, red, unknown };

std::string_view colour_name(Colour colour);

/// An answer that the query has only without cuts.
struct LostAnswer {
    enum class Direct : std::uint8_t { succeeds, fails, unknown };

    StoredTerm answer;  ///< an instance of the query's head
    /// To remove these brings it back, and none was found to be needless.
    std::vector<CutSite> cuts;
    /// What the query does with its cuts, when the answer is put into it.
    Direct direct;
};

struct CutReport {
    Colour colour = Colour::unknown;
    std::vector<CutSite> cuts = {};
    std::uint64_t answers_with = 0;
    std::uint64_t answers_without = 0;
    std::vector<LostAnswer> lost = {};
    /// Answers that the query has only with its cuts, as where one is under a negation.
    std::vector<StoredTerm> gained = {};
    /// Why a search did not come to its end, if one did not.
    std::string obstacle = {};
};

/// Compares the answers with and without the cuts, by rehearsals. A variable whose name begins with
/// `_` is no part of an answer. Each of the three phases asks `budget` for its own.
CutReport compare_cuts(World& world, const Clause& query, const std::function<Budget()>& budget,
                       std::uint64_t most_lost);

}  // namespace semrun
