#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "semantics/derivation/proof.h"

namespace semrun {

/// That `conclusion true` follows from the program, if the listed steps are right. Only the kernel
/// can make one.
class Proved {
public:
    Term conclusion() const { return conclusion_; }
    /// The steps that rest on something outside logic.
    const std::vector<ProofId>& assumptions() const { return assumptions_; }
    /// The negations, for each of which the caller has to have a complete refutation.
    const std::vector<ProofId>& refutations() const { return refutations_; }

private:
    friend class Kernel;
    Proved() = default;

    Term conclusion_;
    std::vector<ProofId> assumptions_;
    std::vector<ProofId> refutations_;
};

/// The first step that is not an instance of its rule.
struct Flaw {
    ProofId step;
    std::string_view reason;
};

/// Checks proofs in natural deduction. It substitutes and compares; it neither unifies nor searches.
class Kernel {
public:
    /// Arithmetic is done in `scratch`.
    Kernel(const Program& program, Arena& scratch) : program_(program), scratch_(scratch) {}

    std::variant<Proved, Flaw> check(const Proof& proof);
    /// Lets later proofs use instances of what was proved, unless that rests on anything.
    std::optional<LemmaId> remember(const Proved& proved);
    /// Of the lemmas.
    std::size_t bytes() const { return bytes_; }

private:
    const Program& program_;
    Arena& scratch_;
    std::vector<StoredTerm> lemmas_;
    std::size_t bytes_ = 0;
};

}  // namespace semrun
