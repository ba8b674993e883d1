#pragma once

#include "machines/shared/world.h"
#include "semrun/analysis/forecast/behaviour.h"

namespace semrun::forecast {

/// What the built-ins do with terms that are known only in part. Each function throws Unforeseeable
/// where an error or a side effect other than output cannot be ruled out.
class Builtins {
public:
    explicit Builtins(const World& real) : real_(real), quiet_(real.program, silence_) {}

    /// Of `is` or a comparison. Afterwards the scene stands for each case in which it holds.
    Truth arithmetic(Term goal, const Procedure& procedure, Scene& scene);
    /// Of any built-in that is no control construct.
    Behaviour call(Shape goal, const Procedure& procedure, Shapes& shapes);
    /// Gives a call that has the solutions that are left to one that is tried again.
    Term resumed(Term goal, const Procedure& procedure, Term progress, Scene& scene) const;

private:
    std::string_view name_of(const Procedure& procedure) const;
    Term value(Term expression, Scene& scene, int depth = 32);
    std::optional<Behaviour> run(Term goal, Shapes& shapes);
    std::optional<Behaviour> test(Shape goal, const Procedure& procedure, Shapes& shapes);
    bool writes_any_term(Term goal, std::string_view name) const;

    const World& real_;
    Console silence_;
    World quiet_;
    Arena numbers_{std::size_t{1} << 18U};
};

}  // namespace semrun::forecast
