#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "semantics/program/clause.h"

namespace semrun::linear {

/// The rules of the sequent calculus for Γ; Δ → G. The kernel has their figures.
enum class SequentRule : std::uint8_t {
    id,
    copy,
    clause,
    tensor_right,
    tensor_left,
    one_right,
    one_left,
    plus_right_1,
    plus_right_2,
    plus_left,
    zero_left,
    with_right,
    with_left_1,
    with_left_2,
    top_right,
    lolli_right,
    lolli_left,
    bang_right,
    bang_left,
    forall_right,
    forall_left,
    exists_right,
    exists_left,
    equal_right,
    arithmetic_right,
};

/// Names a member of Γ or Δ. The program's resources are 1, 2, … A left rule passes the name of the
/// formula that it takes apart on to the part that replaces it.
enum class Hypothesis : std::uint32_t { none };

/// How Δ is divided between two premises: one gets those listed, and the other the rest.
struct Split {
    enum class Premise : std::uint8_t { first, second };

    Premise premise = Premise::first;
    std::vector<Hypothesis> listed = {};
};

struct SequentStep {
    SequentRule rule;
    Hypothesis used = Hypothesis::none;   ///< by `id`, `copy` and the left rules
    Hypothesis fresh = Hypothesis::none;  ///< added by `copy`, ⊸R and ⊗L
    /// The witness of ∃R and ∀L. The constant of ∀R and ∃L, which is an unbound variable.
    Term term = {};
    const Clause* clause = nullptr;
    std::span<const Term> instance = {};  ///< a term for each of the clause's slots
    Split split = {};                     ///< of ⊗R and ⊸L
};

/// From the conclusion up, each step before the proof of its first premise, and that before the
/// second's. It does not own its terms. An unbound variable in them stands for an arbitrary term.
using SequentProof = std::vector<SequentStep>;

std::size_t premise_count(const SequentStep& step);
/// What stands beside the bar, such as `⊗R`.
std::string_view name_of(SequentRule rule);

}  // namespace semrun::linear
