#pragma once

#include "semrun/core/run.h"

namespace semrun {

/// What the results of a predicate depend on, if it is not a matter of clauses.
enum class Dependence : std::uint8_t {
    arguments,       ///< on them alone; output counts as this
    variable_order,  ///< also on which of two variables is older
    world,           ///< on the database, the streams or chance, or it changes them
};
Dependence dependence_of(const Procedure& procedure, const Symbols& symbols);

/// Runs of `prolog` that leave no trace. They write nothing, and stop before any other side effect,
/// and before a call whose clauses have changed in the real world.
class Rehearsal {
public:
    explicit Rehearsal(World& real) : real_(real), world_(real.program, silence_) {
        world_.change_syntax().restore(real.syntax().settings());
    }

    /// From right to left, it runs on `backtrack`, which has to take the query.
    RunResult run(const Clause& query, const Budget& budget, Observer* observer,
                  const AnswerListener& listener = {}, Selection selection = Selection::left);
    /// What the last run stopped at, if anything.
    const Procedure* obstacle() const { return obstacle_; }
    /// A copy of the program's text, which may be changed.
    Database& database() { return world_.database; }
    const Program& program() const { return world_.program; }

private:
    std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings);

    World& real_;
    Console silence_;
    World world_;
    const Procedure* obstacle_ = nullptr;
};

}  // namespace semrun
