#pragma once

#include <limits>
#include <memory>

#include "checker/replay/replay.h"
#include "semrun/views/figure/figure.h"

namespace semrun {

enum class ViewKind : std::uint8_t { proof, derivation, partial, trace, tree, ld_tree };

/// How much is drawn.
struct ViewLimits {
    std::size_t nodes = 200;  ///< of a tree or a proof; the rows of a table; the frames of a search
    std::size_t depth = std::numeric_limits<std::size_t>::max();
    std::size_t term = 60;  ///< characters
    std::size_t goals = 8;  ///< of a query, a stack or a list of alternatives
};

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
        full,     ///< it is to be told nothing more
    };

    virtual ~ViewBuilder() = default;
    virtual void step(const Step& /*step*/) {}
    /// An instance of the query's head.
    virtual void answer(Term /*answer*/) {}
    virtual Interest interest() const { return Interest::drawing; }
    /// `end` is nothing if the builder did not hear the run to its end: it was full, or a step was
    /// rejected. The caller adds the note that says so.
    virtual Drawing finish(std::optional<End> end) = 0;
};

using MakeBuilder = std::unique_ptr<ViewBuilder> (*)(const Subject&);

/// Null if the machine has no such view.
MakeBuilder builder_for(ViewKind view, MachineKind machine);

}  // namespace semrun
