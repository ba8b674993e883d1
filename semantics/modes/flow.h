#pragma once

#include <functional>

#include "semantics/modes/mode.h"

// How knowledge flows through one clause, from left to right.
namespace semrun {

using Slot = std::uint32_t;

/// What a call does, given which of its arguments are known.
struct CallMode {
    enum class Fit : std::uint8_t {
        fits,
        lacks_input,  ///< `mode` is the nearest that the predicate has
        goes_wrong,   ///< in one of the predicate's own clauses
    };

    Mode mode;
    Fit fit = Fit::fits;
    bool unique = false;
};
using Callee = std::function<CallMode(Functor predicate, const std::vector<bool>& known)>;
/// The modes that a clause has to keep to if a linear program assumes it for that predicate.
using Promises = std::function<std::vector<Mode>(Functor predicate)>;

struct ModeFault {
    enum class Kind : std::uint8_t {
        input,    ///< of a goal
        output,   ///< of the head
        negated,  ///< it is under a negation, and also stands elsewhere
        callee,   ///< the goal's predicate goes wrong when it is called like this
        assumed,  ///< an output of a clause that the goal assumes
    };

    Kind kind;
    const Clause* clause;
    Term goal;                     ///< or the head
    Mode mode;                     ///< of that goal
    std::optional<Slot> variable;  ///< that is not known; a `callee` may have none
};

/// Of the variable, or else of the clause.
Location location_of(const ModeFault& fault);

/// A clause that was followed.
struct Flow {
    struct Step {
        enum class Kind : std::uint8_t { goal, dead_end, other_side };

        Term goal;
        std::optional<Mode> mode;  ///< of a call
        std::vector<Slot> gained;
        Kind kind = Kind::goal;
    };

    std::vector<Slot> given;  ///< by the inputs
    std::vector<Step> steps;
    std::vector<bool> known;         ///< for each argument of the head, on success
    std::vector<Slot> unknown;       ///< on success
    std::optional<ModeFault> fault;  ///< the first
    std::size_t sound_steps = 0;     ///< how many are before it
    bool unique = true;              ///< whether the body's answers are all the same
};

/// Follows `goals`, which are the clause's body in some order. Of `mode`, only the inputs count.
Flow follow(const Clause& clause, std::span<const Term> goals, const Mode& mode,
            const Program& program, const Callee& callee, const Promises& promises);

/// Adds the fault, if there is none yet, that an output of `mode` is not known.
void require_outputs(Flow& flow, const Clause& clause, const Mode& mode);

}  // namespace semrun
