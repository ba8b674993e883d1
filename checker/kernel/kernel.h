#pragma once

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "checker/kernel/leaves.h"
#include "checker/verdict/warrant.h"
#include "semantics/derivation/proof.h"

namespace semrun {

/// That `conclusion true` follows from the program, if the listed steps are right. Only the kernel
/// can make one.
class Proved {
public:
    Term conclusion() const { return conclusion_; }
    /// The steps that rest on something outside logic, or that could not be settled, in reading order.
    const std::vector<Doubted>& assumptions() const { return assumptions_; }

private:
    friend class Kernel;
    Proved() = default;

    Term conclusion_;
    std::vector<Doubted> assumptions_;
};

/// Checks proofs in natural deduction. For the rules it substitutes and compares, and neither unifies
/// nor searches. What a leaf claims of a built-in or a negation is settled by `Leaves`.
class Kernel {
public:
    /// Arithmetic is done in `scratch`. `effort` is for the leaves, in units of work.
    Kernel(const Program& program, Arena& scratch, const CheckSettings& settings = {},
           std::uint64_t effort = 5'000'000)
        : program_(program), scratch_(scratch), leaves_(program, settings, effort) {}

    /// With no claims, that of the last step.
    std::variant<Proved, Flaw> check(const Proof& proof, std::span<const Claim> claims = {});
    /// The verdict on an answer whose proof this is. An open dif/2 is no assumption if the answer has it.
    std::variant<Warrant, Flaw> warrant(const Proof& proof, const Clause& query, Term answer);

    /// Lets later proofs use instances of what was proved, unless that rests on anything.
    std::optional<LemmaId> remember(const Proved& proved);
    /// Of the lemmas.
    std::size_t bytes() const { return bytes_; }

private:
    const Program& program_;
    Arena& scratch_;
    Leaves leaves_;
    std::vector<StoredTerm> lemmas_;
    std::size_t bytes_ = 0;
};

/// `proved`, or `conditional` on these steps. One inside the library goes by its user's call.
Judgement judgement_of(std::span<const Doubted> assumptions, const Proof& proof,
                       const Program& program);

enum class BodyReading : std::uint8_t {
    none,
    same,
    as_disjunction,  ///< `( X ; E )` was called before X became `C -> T`, and so meant something else
};
/// Whether `body` is `goal` but for call/1 around some subgoals, as a meta-call puts around those that
/// are variables when it starts. `|` is another way to write `;`.
BodyReading reading_of(Term body, Term goal);

/// Whether `body` is what a call of phrase/2,3 stands for, with any terms for the lists in between.
bool is_translation(Term body, Term phrase, const Program& program, Arena& scratch);

}  // namespace semrun
