#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "checker/guide/meter.h"
#include "checker/replay/backtracking.h"
#include "checker/typed/search/effort.h"

namespace semrun::typed {

/// How the complaint about a goal starts that the machine has no rule for.
std::string no_rule_of(MachineKind machine);

/// Takes the steps of A / S / F that the rules dictate. An opaque call is one step, as in the views.
class Walk {
public:
    /// An opaque call that the search is inside.
    struct Call {
        StepNumber step;
        Term goal;
        FrameId stack;
        Unifier::Mark before;
    };
    /// What the search is in the middle of. A branch comes back to it.
    struct Context {
        std::optional<Call> call = {};
        /// An all-solutions goal whose result is yet to be unified.
        Term gathered = {};
        std::size_t node = 0;  ///< for the caller to set
    };
    struct Move {
        Rule rule;
        Term subject = {};
        const Clause* clause = nullptr;
        std::optional<Branch::Kind> resumed = {};
        Term gathered = {};      ///< as it was before the step
        std::string error = {};  ///< if nothing catches it; the rule is then `throwing`
    };

    Walk(const Program& program, MachineKind machine, const Clause& query, std::size_t memory,
         Effort& effort);

    /// Throws Complaint at a goal that the machine has no rule for, or that depends on the world.
    Move step();

    Search& search() const { return *replay_->search(); }
    MachineKind machine() const { return machine_; }
    /// By branch.
    const Context& context_of(std::size_t branch) const { return saved_[branch].context; }
    /// The first of the cases, while A is their disjunction.
    const Clause* cases() const;
    /// Where the variables of the latest case begin.
    const Term* case_start() const { return case_start_; }
    /// The bindings that hold. A unification that fails may leave others behind.
    const Unifier::Mark& standing() const { return standing_; }
    /// Whether the goal is of a predicate that Prolog would report as unknown.
    bool is_undefined(Term goal) const;

    Context context;
    /// If set, may replace each goal before its step.
    std::function<void(Search&)> prepare;

private:
    struct Saved {
        StepNumber step;
        Branch::Kind kind;
        Unifier::Mark bindings;
        Context context;
    };

    void pay_for_step();
    Rule advance(Move& move);
    Rule raise(Term ball, std::string kind, Move& move);
    void follow_branches(Rule rule, Move& move, Unifier::Mark& before);
    void note_clause(Move& move);
    bool is_dead_end() const;
    [[noreturn]] void complain(Complaint::Kind kind, const std::string& reason) const;

    MachineKind machine_;
    Effort& effort_;
    Meter meter_;
    std::size_t memory_;
    std::unique_ptr<DepthFirstReplay> replay_;
    std::vector<Saved> saved_;
    Unifier::Mark standing_;
    const Clause* case_ = nullptr;  ///< whose equation with the goal is yet to come
    const Term* case_start_ = nullptr;
    std::uint64_t charged_ = 0;  ///< of the meter's and the unifier's work
};

}  // namespace semrun::typed
