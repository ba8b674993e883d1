#pragma once

#include <span>
#include <string>

#include "semantics/linear/signature.h"
#include "semantics/syntax/writer.h"

namespace semrun::linear {

/// A part of a clause, a resource or a query, with a term for each slot of that whole.
struct Formula {
    Term pattern;
    std::span<const Term> values;

    Formula part(std::size_t index) const { return {pattern.arg(index), values}; }
    /// A(t), of ∀x.A(x) or ∃x.A(x). No variable of t can be captured, for t has no slots.
    Formula instance(Term witness, Arena& arena) const;
    /// As a plain term.
    Term built(Arena& arena) const { return substitute(pattern, values.data(), arena); }
};

/// In the signs of linear logic, as `a ⊗ b ⊸ !c`. The options are those for its atoms, but for
/// `max_length` and `priority`, which are those of the whole.
std::string write_formula(const Formula& formula, const Signature& signature,
                          const WriteOptions& options = {});

}  // namespace semrun::linear
