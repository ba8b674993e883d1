#pragma once

#include <deque>
#include <map>
#include <set>

#include "semantics/modes/assumptions.h"
#include "semantics/modes/flow.h"

// The mode check of §6 of Pfenning and Platzer's "Backward Logic Programming". A mode holds if, by
// induction on the rules, each call with known inputs calls its subgoals with known inputs, and has
// known outputs when it succeeds.
namespace semrun {

/// One case of the induction.
struct ModeCase {
    const Clause* clause;
    Flow flow;
    /// Where the fault of a callee lies.
    std::optional<ModeFault> cause = {};
    /// After a fault: the goals in an order that is well moded, if one was found.
    std::vector<Term> better_order = {};
};

struct ModeReport {
    Mode mode;
    std::vector<ModeCase> cases = {};
    /// Of the user's predicates that it comes to call, and that have none of their own.
    std::vector<Mode> inferred = {};
    /// Other declared modes that it rests on, and that do not hold.
    std::vector<Mode> unmet = {};
    /// It has outputs, and the program may assert further clauses for it.
    bool open = false;
    bool holds = true;
    /// Certainly, all answers to a call are the same.
    bool unique = false;
};

class ModeChecker {
public:
    /// The clauses to be checked for a procedure, with Prolog's connectives. They outlive the checker.
    using Clauses = std::function<std::vector<const Clause*>(const Procedure&)>;

    /// A call to a predicate with `declared` modes has to fit one. For any other, the mode is inferred.
    ModeChecker(const Program& program, std::vector<Mode> declared,
                Clauses clauses = &Procedure::clauses);

    /// A new checker for a mode that is asked about, so that no question has a say in another. Unless
    /// the mode is declared, it takes the place of those that are for its predicate.
    ModeChecker asking(const Mode& mode) const;
    /// The mode is one of those declared, or the one that is asked about.
    ModeReport check(const Mode& mode);
    /// Each mode of `+` and `-` that holds, whatever is declared for this predicate. Without cases.
    std::vector<ModeReport> valid_modes(Functor predicate) const;

private:
    enum class Origin : std::uint8_t { declared, inferred };
    /// What is believed of the calls in one mode. It starts as the best, and gets worse until it is
    /// true: an inferred `-` may become `?`.
    struct Belief {
        Mode mode;
        Origin origin;
        bool exclusive;
        bool unique = exclusive;
        std::optional<ModeFault> fault = {};
        std::set<std::size_t> callers = {};
        std::set<std::size_t> callees = {};
    };

    std::vector<Mode> declared_beside(Functor predicate) const;
    bool trades_inputs(Functor predicate, const std::vector<bool>& known) const;
    std::vector<const Clause*> clauses_of(Functor predicate) const;
    Promises promises() const;
    bool is_open(Functor predicate) const;
    std::size_t belief_in(const Mode& mode, Origin origin);
    void settle();
    void revise(std::size_t index);
    Flow follow_for(std::size_t index, const Clause& clause, std::span<const Term> goals);
    CallMode call(Functor predicate, const std::vector<bool>& known,
                  std::optional<std::size_t> caller);
    const Belief& rely_on(const Mode& mode, Origin origin, std::optional<std::size_t> caller);

    ModeReport summarize(std::size_t index);
    Flow try_order(const Clause& clause, std::span<const Term> goals, const Mode& mode);
    std::vector<Term> better_order(const Clause& clause, const Mode& mode);
    std::optional<ModeFault> cause_of(ModeFault fault);

    const Program& program_;
    std::vector<Mode> declared_;  ///< those with the most inputs first
    std::optional<Mode> asked_;   ///< one of them, which the program does not declare
    Clauses clauses_;
    bool asserts_;
    AssumedClauses assumed_{program_};
    std::deque<Belief> beliefs_;
    std::map<std::tuple<std::uint64_t, std::vector<Direction>, Origin>, std::size_t> indexes_;
    std::set<std::size_t> doubtful_;
};

}  // namespace semrun
