#pragma once

#include <memory>

#include "checker/replay/replay.h"
#include "semrun/views/figure/figure.h"
#include "semrun/views/figure/options.h"

namespace semrun {

/// The run that a builder draws.
struct Subject {
    const Program& program;
    Start start;
    /// In its first state. It is gone after a rejection, so `finish` must not look at it.
    Replay& replay;
    ViewLimits limits;
};

/// Makes one view of one run. It hears of each step and answer after the replay has accepted it.
class ViewBuilder {
public:
    enum class Interest : std::uint8_t {
        drawing,
        waiting,  ///< the run is below the depth limit, and may come back
        full,     ///< it has come to its limit, and is to be told nothing more
        done,     ///< it has all that it needs
    };

    virtual ~ViewBuilder() = default;
    virtual void step(const Step& /*step*/) {}
    /// An instance of the query's head.
    virtual void answer(Term /*answer*/) {}
    /// The run is over, with this verdict on its end if it has one. The replay is still there.
    virtual void end(End /*end*/, const std::optional<Judgement>& /*verdict*/) {}
    virtual Interest interest() const { return Interest::drawing; }
    /// `end` is nothing if the builder did not hear the run to its end: it was full, or a step was
    /// rejected. The caller adds the note that says so.
    virtual Drawing finish(std::optional<End> end) = 0;
};

}  // namespace semrun
