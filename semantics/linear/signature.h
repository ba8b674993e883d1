#pragma once

#include <unordered_set>
#include <vector>

#include "semantics/program/program.h"

// Formulas of linear logic are terms. Loading spells each connective in one way, and gives each
// quantifier a variable of its own; everything after it sees only that spelling.
namespace semrun::linear {

/// What stands at the top of a formula.
enum class Form : std::uint8_t {
    negative_atom,
    positive_atom,
    tensor,  ///< `A , B`
    one,     ///< `true`
    plus,    ///< `A ; B`
    zero,    ///< `fail`
    with,    ///< `A & B`
    top,     ///< `top`
    lolli,   ///< `A ⊸ B`
    bang,    ///< `!A`
    forall,  ///< `forall(X, A)`
    exists,  ///< `exists(X, A)`
    hiding,  ///< Prolog's `X^G`, whose X is a variable of the whole clause
    equality,
    arithmetic,
    other,  ///< no formula
};

constexpr bool is_atom(Form form) { return form <= Form::positive_atom; }

/// Whether a formula is to be proved or to be used.
enum class Side : std::uint8_t { goal, assumption };

struct Part {
    Term term;
    Side side;
};

/// How a program's terms are read as formulas. In a Prolog program there are only the connectives of
/// Horn clauses.
class Signature {
public:
    /// The program outlives it.
    explicit Signature(const Program& program);

    void declare_positive(Functor predicate) { positive_.insert(predicate.bits()); }

    Form form(Term formula) const;
    /// The formula and all its subformulas, left to right.
    std::vector<Part> parts(Part whole) const;
    /// The atoms that an assumed clause can prove, left to right.
    std::vector<Term> heads(Term clause) const;
    /// The formulas of `:- linear(D).`, in order. Each is closed.
    const std::vector<const Declaration*>& resources() const { return resources_; }

    const Program& program() const { return program_; }

private:
    Form form_in_prolog(Term formula) const;

    const Program& program_;
    std::unordered_set<std::uint64_t> positive_;  ///< by `Functor::bits`
    std::vector<const Declaration*> resources_;
};

inline Term formula_of(const Declaration& resource) { return resource.term.term().arg(0); }

}  // namespace semrun::linear
