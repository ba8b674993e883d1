#pragma once

#include "machines/shared/machine.h"
#include "semrun/core/account.h"

namespace semrun::why {

struct OutcomeRequest {
    Budget budget;
    Selection selection = Selection::left;
    /// Whether the lines begin with the top of a finite tree, and how wide that may be.
    bool draws = true;
    std::optional<std::size_t> width = {};
};

/// The outcome of a query, with its witness. Throws InputError if outcomes are not defined for it.
Account account_of_outcome(World& world, const Clause& query, const OutcomeRequest& request);

}  // namespace semrun::why
