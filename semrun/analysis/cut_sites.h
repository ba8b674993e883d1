#pragma once

#include "machines/shared/database.h"

// The cuts that a user has written as goals, and the program without them.
namespace semrun {

struct CutSite {
    const Clause* clause;  ///< or the query
    std::size_t index;     ///< among the cuts of that clause

    bool operator==(const CutSite&) const = default;
};

/// Those that the query may come to, in the order of the text.
std::vector<CutSite> cut_sites(const Program& program, const Clause& query);

/// Of the `!` itself, or else of its clause.
Location location_of(const CutSite& site, const Program& program);

/// A copy of a clause or a query, with `true` for its cuts among `removed`.
Clause without(const Clause& clause, std::span<const CutSite> removed, const Program& program);
/// Does that to each clause of a database that is as the text has it.
void remove_cuts(Database& database, std::span<const CutSite> removed, const Program& program);

}  // namespace semrun
