#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <variant>

#include "machines/shared/scene.h"
#include "machines/shared/world.h"
#include "semantics/derivation/step.h"
#include "semantics/text/diagnostic.h"

namespace semrun {

struct Budget {
    static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

    std::uint64_t steps = unlimited;
    std::size_t memory = std::size_t{1} << 30U;
    /// Asked every thousand steps or so whether to stop, and how.
    std::function<std::optional<End>()> poll = {};
};

struct RunSettings {
    Budget budget = {};
    Selection selection = Selection::left;
    Observer* observer = nullptr;
};

/// An instance of the query's head. It is good until the machine goes on.
struct Answer {
    Term values;
    bool last = false;  ///< set if the machine can tell that no alternative is left
};

struct Finish {
    End end = End::exhausted;
    Term ball = {};                           ///< of End::error; good as long as the machine is
    int status = 0;                           ///< of End::halt
    std::shared_ptr<const Scene> scene = {};  ///< of End::error, on `prolog`
};

/// One search for the answers to one query. The world and the query outlive it.
class Machine {
public:
    virtual ~Machine() = default;
    /// Runs to the next answer or to the end, after which it is not to be called again. A caller
    /// that gives up earlier tells the observer so itself.
    virtual std::variant<Answer, Finish> next() = 0;
    virtual std::uint64_t steps() const = 0;
};

}  // namespace semrun
