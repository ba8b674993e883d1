#pragma once

#include "checker/replay/search.h"
#include "semrun/analysis/forecast/builtins.h"
#include "semrun/analysis/loop.h"

namespace semrun {

/// Settles the future of a depth-first run from one of its states, by running the rest of it on shapes.
///
/// If the search for the present goal never ends, and neither that nor what is left to prove can come to an
/// error, a side effect or a cut of that search, the run never gets back to an older alternative. It is then
/// silent if what is left has no success, and answers for ever if `keeps_answering` says so.
class Forecaster {
public:
    explicit Forecaster(World& world) : world_(world), builtins_(world) {}

    /// The goal is about to be called, or is a built-in that is tried again. None unless its search never
    /// ends. Each of a few attempts may do so much work.
    std::optional<Loop> find_loop(const Search& search, std::uint64_t effort);
    /// In all so far. Its unit is about a subterm that is copied.
    std::uint64_t work() const { return work_; }

private:
    World& world_;
    forecast::Builtins builtins_;
    std::uint64_t work_ = 0;
};

}  // namespace semrun
