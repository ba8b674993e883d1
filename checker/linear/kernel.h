#pragma once

#include <functional>
#include <variant>

#include "checker/linear/hypotheses.h"

namespace semrun::linear {

/// That the goal follows from the program's clauses, using each of its resources exactly once. Only
/// the kernel can make one.
class Derivable {
    friend class Kernel;
    Derivable() = default;
};

/// The first step that is not an instance of its rule.
struct Flaw {
    std::size_t step;
    Formula goal;
    std::string_view reason;
};

/// Γ; Δ → G. Γ holds what was assumed under `!`; the program's clauses are taken as read.
struct Sequent {
    const Hypotheses& hypotheses;
    Delta delta;
    Formula goal;
};

/// Checks proofs in the sequent calculus for intuitionistic linear logic. It substitutes and
/// compares; it neither unifies nor searches, and knows nothing of polarity, focus or slack.
class Kernel {
public:
    /// Hears the conclusion of each step, before the step is checked.
    using Listener = std::function<void(const SequentStep& step, const Sequent& conclusion)>;

    /// Terms are built in `scratch`.
    Kernel(const Signature& signature, Arena& scratch) : signature_(signature), scratch_(scratch) {}

    std::variant<Derivable, Flaw> check(const SequentProof& proof, const Formula& goal,
                                        const Listener& listener = {});

private:
    const Signature& signature_;
    Arena& scratch_;
};

}  // namespace semrun::linear
