#pragma once

#include "semantics/derivation/rule.h"
#include "semantics/program/clause.h"

namespace semrun {

/// Which subgoal of a conjunction goes first.
enum class Selection : std::uint8_t { left, right };

/// Why a run is over.
enum class End : std::uint8_t {
    exhausted,
    answer_limit,
    step_limit,
    memory_limit,
    error,
    halt,
    interrupted,
};

/// As in JSON, such as `answer-limit`.
std::string_view end_name(End end);
std::optional<End> end_named(std::string_view name);

/// The steps of a run are numbered from 1.
enum class StepNumber : std::uint64_t { none };

/// One use of a rule. It holds only what the state before it does not determine, or what the
/// machine claims of its own state: whoever replays it works out the rest.
struct Step {
    Rule rule = Rule::answer;
    /// `builtin`, `lookup`: the goal may have further solutions.
    bool more = false;
    /// `flc`, `flcl`, `atom`, `redo`: the clause that is used.
    ClauseNumber clause = ClauseNumber::none;
    /// `cut`, `commit`, `negation_fails`: the step that saved the newest alternative that is left.
    StepNumber kept = StepNumber::none;
    /// `builtin`: the goal with its results, where the checker cannot work them out.
    /// `lookup`: the clause. `throwing`: the ball.
    Term term = {};
};

/// What a run is of.
struct Start {
    MachineKind machine;
    Selection selection;
    const Clause* query;
};

/// Hears a run. The terms that it is shown are good only until it returns. It may end the run by
/// throwing Stop.
class Observer {
public:
    virtual ~Observer() = default;
    virtual void start(const Start& start) = 0;
    virtual void step(const Step& step) = 0;
    /// An instance of the query's head, with any open dif/2 goals: see `with_constraints`.
    virtual void answer(Term answer) = 0;
    virtual void end(End end) = 0;
};

struct Stop {
    End end;
};

/// Tells several observers, in order.
class Broadcast final : public Observer {
public:
    void add(Observer& observer) { observers_.push_back(&observer); }
    /// What to give a machine: null for no observer, and a single one directly.
    Observer* target();

    void start(const Start& start) override;
    void step(const Step& step) override;
    void answer(Term answer) override;
    void end(End end) override;

private:
    std::vector<Observer*> observers_;
};

}  // namespace semrun
