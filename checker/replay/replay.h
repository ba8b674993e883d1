#pragma once

#include <memory>
#include <optional>

#include "checker/verdict/settings.h"
#include "checker/verdict/verdict.h"
#include "checker/verdict/warrant.h"
#include "semantics/derivation/step.h"

namespace semrun {

class Search;

/// Whether clauses and disjuncts come in the machine's order, or in any that its rules allow.
enum class ClauseChoices : bool { in_order, any };

/// Thrown with ClauseChoices::any and Recall::state, where the steps leave the machine's order: to
/// judge what follows, a replay needs the derivation.
struct NeedsDerivation {};

/// Follows one run of one machine, step by step, against that machine's rules. Each function throws
/// Rejection at what is wrong, and OutOfMemory past its budget; after either, it is of no more use.
class Replay {
public:
    explicit Replay(const Clause& query) : asked_(query) {}
    virtual ~Replay() = default;

    virtual void step(const Step& step) = 0;
    /// Judges a claimed instance of the query's head.
    Judgement answer(Term claimed);
    /// Judges the claim that there are no more answers. Nothing, where this replay cannot.
    std::optional<Judgement> exhausted();

    /// Of the last answer, and good until the next step. Null if there is none in natural deduction.
    virtual const Proof* proof() { return nullptr; }
    /// Tells the settings of a later run what this one may have done to the database.
    virtual void pass_on_changes(CheckSettings& /*later*/) const {}
    /// The state after the last step, for a machine that searches depth first.
    virtual Search* search() { return nullptr; }

protected:
    // A verdict comes from a kernel, and is passed on only if it is about the very claim.
    virtual Warrant warrant_answer(Term claimed) = 0;
    virtual std::optional<Warrant> warrant_end() = 0;
    Warrant::Claim claim_of(Term answer) const { return {&asked_, answer}; }
    Warrant::Claim claim_of_end() const { return {&asked_, {}, answers_}; }

private:
    const Clause& asked_;
    Tally answers_;
};

}  // namespace semrun
