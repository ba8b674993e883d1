#pragma once

#include <array>
#include <vector>

#include "semantics/program/program.h"

namespace semrun {

/// The rules of natural deduction for `A true`. The kernel has their figures.
enum class ProofRule : std::uint8_t {
    truth,        ///< ⊤I
    conjunction,  ///< ∧I
    left,         ///< ∨I₁
    right,        ///< ∨I₂
    equality,     ///< ≐I
    existential,  ///< ∃I
    clause,       ///< an instance of a program clause; its one premise is the body
    arithmetic,
    lemma,  ///< an instance of what the kernel has proved before
    // Prolog's control, read as logic.
    neutral,      ///< a cut or output, read as ⊤
    call,         ///< call/N, once/1, phrase/2,3, or catch/3 by its goal
    then_branch,  ///< from the condition and the then-branch
    else_branch,  ///< from the negated condition and the else-branch
    // Leaves that the kernel works out, or has the kernel for "no" settle. If it cannot, they are
    // assumptions, whichever of the three they are called.
    fact,     ///< the result of a built-in, or a library call that is not taken apart
    refuted,  ///< `\+ G` or `s \= t`
    assumed,
    // Outside logic.
    asserted,  ///< by a clause of the changed database; its one premise is the body
    caught,    ///< catch/3 by its recovery goal
};

enum class ProofId : std::uint32_t {};
enum class LemmaId : std::uint32_t {};

struct ProofStep {
    ProofRule rule;
    LemmaId lemma = {};
    Term conclusion;
    /// As many as `premise_count` says. Each is an earlier step.
    std::array<ProofId, 2> premises = {};
    const Clause* clause = nullptr;
    /// `clause`: a term for each of the clause's slots.
    const Term* instance = nullptr;
};

constexpr std::size_t premise_count(ProofRule rule) {
    using enum ProofRule;
    switch (rule) {
        case conjunction:
        case then_branch:
        case else_branch: return 2;
        case left:
        case right:
        case existential:
        case clause:
        case call:
        case asserted:
        case caught: return 1;
        default: return 0;
    }
}

/// A claimed proof of its last step's conclusion. It does not own its terms. An unbound variable in
/// them stands for an arbitrary term.
struct Proof {
    std::vector<ProofStep> steps;

    ProofId add(const ProofStep& step) {
        steps.push_back(step);
        return root();
    }
    ProofId root() const { return ProofId{static_cast<std::uint32_t>(steps.size() - 1)}; }
    const ProofStep& operator[](ProofId id) const { return steps[static_cast<std::size_t>(id)]; }
};

/// The proofs of the conjuncts of a step's premises, left to right: what a reader of the program
/// takes for its premises. A fact has none.
std::vector<ProofId> flat_premises(const Proof& proof, ProofId id);

/// What stands beside the bar: the clause's name, or one such as `∨I₁`.
std::string rule_name(const ProofStep& step, const Program& program);

}  // namespace semrun
