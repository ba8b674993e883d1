#pragma once

#include "machines/faults/fault.h"
#include "semrun/testing/cases/dice.h"
#include "semrun/testing/properties/spread.h"

namespace semrun {

class Engine;

/// How plainly a case shows that something is wrong, least first.
enum class Evidence : std::uint8_t {
    step,       ///< only the checker sees it
    answers,    ///< the answers are not the right ones
    falsehood,  ///< an answer does not follow from the program
};

struct Failure {
    std::string property;
    Evidence evidence;
    std::string explanation;
    /// The options under which semrun shows it, such as `--machine=backtrack --check`.
    std::string options;
    std::string program = {};
    std::string query = {};
    std::string file_name = "counterexample.pl";
    /// Each try would cost a time limit.
    bool shrinks = true;
};

/// What properties work with.
struct Bench {
    const Lineup& lineup;
    Spread& spread;
    Engine* engine = nullptr;
};

/// A generated case.
class Specimen {
public:
    using Pointer = std::shared_ptr<const Specimen>;

    virtual ~Specimen() = default;
    /// Puts it through all properties that apply, and gives the plainest failure.
    virtual std::optional<Failure> examine(Bench& bench) const = 0;
    /// Simpler cases, the boldest first.
    virtual std::vector<Pointer> smaller() const = 0;
};

/// A program and query of some kind, or a pair of terms.
Specimen::Pointer generate_prolog_specimen(Dice& dice);
/// A case that needs what other Prolog systems lack, or that is about the checker alone.
Specimen::Pointer generate_everyday_specimen(Dice& dice);
/// A call of a text or list predicate under the swi dialect. It needs SWI-Prolog as the engine.
Specimen::Pointer generate_call_specimen(Dice& dice);
/// Calls of setup_call_cleanup/3 under the swi dialect, among cuts and balls.
Specimen::Pointer generate_cleanup_specimen(Dice& dice);
/// A sequent of linear logic.
Specimen::Pointer generate_linear_specimen(Dice& dice);

}  // namespace semrun
