#pragma once

#include <set>

#include "checker/replay/replay.h"
#include "checker/replay/search.h"
#include "semantics/terms/term_table.h"
#include "semrun/analysis/forecaster.h"
#include "semrun/analysis/rehearsal.h"

namespace semrun {

/// Hears a run of `prolog` or `backtrack`, and stops it once a loop settles its future. It follows the run by the
/// checker's replay, for the first few million steps and with a bounded effort a step.
///
/// Between side effects, what a call does depends on the call alone. So a variant P′ that P leads to
/// will do what P has done, and that gives three arguments:
///  1. If all that is left to prove is also the same at P′ as at P, the run repeats from there.
///  2. If P′ has succeeded as often as P, P′ will get to where P is now with no further success, and
///     so on for ever.
///  3. The successes of P′ are those of P, a round later. Once a round has the same set of successes as
///     an earlier one, the rounds repeat.
/// For loops in which the calls or the stack grow, it asks a Forecaster now and then.
class LoopFinder final : public Observer {
public:
    LoopFinder(World& world, std::size_t memory);

    void start(const Start& start) override;
    void step(const Step& step) override;
    void answer(Term answer) override;
    void end(End /*end*/) override {}

    /// The one that settled the future, or else the first that was seen.
    const std::optional<Loop>& loop() const { return loop_; }

private:
    struct Round {
        std::set<std::uint64_t> successes;
        std::uint64_t answers;  ///< of the query, by its end
    };
    /// A call that has not failed yet. `call`, `resolvent` and `successes` are in the table.
    struct Watch {
        StepNumber called_at;
        Term goal;
        Term call;
        Term resolvent;  ///< none if it is long
        FrameId stack;
        std::size_t inference;
        std::uint64_t answers;
        std::optional<StepNumber> left_at = {};  ///< while the search is in what follows a success
        std::vector<Term> successes = {};
        // Of a variant P′.
        StepNumber model = StepNumber::none;  ///< when P was called
        std::size_t round_end = 0;            ///< in the successes of P
        std::vector<Round> rounds = {};
    };

    template <class Action>
    void attempt(Action action);
    void before_step();
    void after_step(const Step& step, Term goal, const Procedure* procedure);
    void call();
    void succeed();
    void go_back();
    void end_round(Watch& variant);
    void probe();
    Term resolvent();
    bool can_afford() const;
    void report(const Watch& model, const Watch& variant, Loop::Future future);
    void report(Loop loop, FrameId stack);

    Forecaster forecaster_;
    const Program& program_;
    std::size_t memory_;
    MachineKind machine_ = MachineKind::prolog;
    std::unique_ptr<Replay> replay_;  ///< null once it has stopped looking
    Search* search_ = nullptr;
    TermTable terms_;
    std::vector<Watch> watches_;  ///< oldest first
    bool retrying_ = false;  ///< the goal is no new call, but one that goes on with its clauses
    std::uint64_t steps_ = 0;
    std::uint64_t answers_ = 0;
    std::uint64_t epoch_end_ = 32;
    std::set<std::uint64_t> probed_;  ///< the kinds of call, in this epoch
    std::optional<Loop> loop_;
};

/// A loop in the first steps of the query under depth-first search, found by a rehearsal.
std::optional<Loop> loop_in_sight(World& world, const Clause& query,
                                  Selection selection = Selection::left);

}  // namespace semrun
