#pragma once

#include "machines/linear/agenda.h"
#include "machines/linear/context.h"
#include "machines/linear/eigenvariables.h"
#include "machines/shared/alternatives.h"
#include "machines/shared/run.h"

/// Backward chaining in linear logic. The judgment Γ; Δ₀ \ Δ₁ →v G says that G is proved from the
/// resources Δ₀, leaving Δ₁. With slack (v = 1) the proof has a ⊤ that could use up any part of Δ₁.
///
/// No context is ever split: a premise takes what it needs, and the next gets the rest. What a rule
/// can check only once a premise is proved waits on the agenda, and is a step of its own.
namespace semrun::linear {

// The premise that is being worked on.

struct Goal {  // Γ; Δ₀ \ Δ₁ →v G
    Closure formula;
};
struct Focus {  // Γ; Δ₀ \ Δ₁; [D] →v P
    Closure clause;
    Term atom;
};
struct Assume {    // Γ; Δ₀ \ Δ₁; Ω →v G
    Term pending;  ///< Ω, which is not empty: a stack of each formula's term and values
    Closure goal;
};
struct Closed {};   ///< the premise last worked on has a derivation
struct Blocked {};  ///< the search has to go back

// What is left to do after it.

enum class Slack : bool { no, yes };

struct Usage {
    Term used = empty_stack;  ///< the numbers of the resources that were used up, latest first
    Slack slack = Slack::no;  ///< of the proof since the innermost assumption, & or ⊕L
};

struct Release {  ///< the scope of an assumption ends
    AssumptionId assumption;
    Slack before;
};
struct Second {  ///< the second premise of &R or ⊕L
    Term pending;
    Closure goal;
    AssumptionId outer;  ///< the newest assumption that the two premises share
    Usage before;
};
struct Join {     ///< the two premises are compared
    Usage first;  ///< by the first premise alone
    Slack before;
};
struct Reopen {  ///< the scope of ! ends
    Slack before;
};
using Task = std::variant<Goal, Release, Second, Join, Reopen>;

void keep_terms(Task& task, Collector& collector);

/// What is left to try for an atom: assumptions from the newest down, then the program's clauses.
struct Candidates {
    Term atom;
    AssumptionId from;
    Cursor clauses;
};

/// A choice that was not made: for a `Goal` the other side of ⊕, and for a `Focus` that of &.
struct Untried {
    std::variant<Candidates, Goal, Focus> choice;
    StepNumber saved_by;
    Usage usage;
    Level level;
    Agenda<Task>::Mark agenda;
    Context::Mark context;
    Eigenvariables::Mark eigenvariables;

    void keep(Collector& collector);
};

struct State : Run {
    static constexpr MachineKind kind = MachineKind::linear;

    State(World& in, const Clause& query, const RunSettings& settings);
    void keep(Collector& collector);
    std::size_t bytes() const;

    /// Goes on to take these assumptions apart, if there are any, and then to the goal.
    void assume(Term pending, const Closure& goal);
    void save(const decltype(Untried::choice)& choice);
    /// Goes back to the newest alternative, and removes it.
    Untried resume();

    Signature signature{program};
    std::variant<Goal, Focus, Assume, Closed, Blocked> premise;
    Agenda<Task> agenda;
    Context context{signature};
    Level level = Level::first;  ///< of Δ
    Usage usage;
    Eigenvariables eigenvariables{bindings};
    Alternatives<Untried> untried{bindings};
};

inline Term push(const Closure& formula, Term pending, Arena& heap) {
    return semrun::push(formula.term, semrun::push(formula.values, pending, heap), heap);
}

/// A step that uses an assumption gives its number as `clause`. One that saves an alternative says
/// `more`, and one that takes it up names that step in `kept`.
Rule step(State& state);

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings);

}  // namespace semrun::linear
