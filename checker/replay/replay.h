#pragma once

#include <memory>
#include <optional>

#include "checker/verdict/settings.h"
#include "checker/verdict/verdict.h"
#include "semantics/derivation/step.h"

namespace semrun {

class Search;

/// Follows one run of one machine, step by step, against that machine's rules. Each function throws
/// Rejection at what is wrong, and OutOfMemory past its budget; after either, it is of no more use.
class Replay {
public:
    virtual ~Replay() = default;

    virtual void step(const Step& step) = 0;
    /// Judges a claimed instance of the query's head.
    virtual Judgement answer(Term claimed) = 0;
    /// Judges the claim that there are no more answers. Nothing, where this replay cannot.
    virtual std::optional<Judgement> exhausted() = 0;

    /// Of the last answer, and good until the next step. Null if there is none in natural deduction.
    virtual const Proof* proof() const { return nullptr; }
    /// Whether the run may have changed the database, or begun with a changed one.
    virtual bool saw_database_change() const { return false; }
    /// The state after the last step, for a machine that searches depth first.
    virtual Search* search() { return nullptr; }
};

}  // namespace semrun
