#pragma once

#include <cstdint>

#include "machines/systems/search.h"
#include "semrun/core/run.h"

namespace semrun::systems {

struct Request {
    Budget budget = {};
    std::uint64_t answers = Budget::unlimited;
    bool check = false;
    Witness* witness = nullptr;
};

struct Result {
    RunResult run;
    Activity activity;
};

/// Answers a query by a system's rules, with one answer for each derivation. Throws InputError if the
/// system cannot take the query, which may show only on the way.
Result run_query(const System& system, World& world, const Clause& query, const Request& request,
                 const AnswerListener& listener = {});

}  // namespace semrun::systems
