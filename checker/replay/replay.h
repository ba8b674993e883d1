#pragma once

#include <memory>
#include <optional>

#include "checker/verdict.h"
#include "semantics/derivation/step.h"

namespace semrun {

class Search;

/// Whether something may have changed the database before the run began.
enum class DatabaseState : std::uint8_t { as_written, unknown };

struct CheckSettings {
    std::size_t memory = std::size_t{1} << 30U;
    DatabaseState database = DatabaseState::unknown;
};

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

/// The program and the query outlive it.
std::unique_ptr<Replay> make_replay(const Program& program, const Start& start,
                                    const CheckSettings& settings = {});

}  // namespace semrun
