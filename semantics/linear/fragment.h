#pragma once

#include "semantics/linear/signature.h"
#include "semantics/loading/program_text.h"

namespace semrun::linear {

/// Where a formula stands, which decides what it may be.
///
///     G ::= P | G ⊗ G | 1 | G ⊕ G | 0 | ∃x.G | !G | A ⊸ G | G & G | ⊤ | ∀x.G | s = t | arithmetic
///     A ::= P⁺ | A ⊗ A | 1 | A ⊕ A | 0 | ∃x.A | !R | D
///     R ::= P⁺ | D
///     D ::= P⁻ | G ⊸ D | D & D | ⊤ | ∀x.D
enum class Role : std::uint8_t { goal, assumption, reusable, clause };

/// Checks formulas as users write them against the fragment, and spells them as `Signature` reads
/// them. What is wrong goes to the text's diagnostics.
class Fragment {
public:
    Fragment(const Signature& signature, ProgramText& text) : signature_(signature), text_(text) {}

    /// Of a formula that starts at `position` in the sentence; none if it is outside the fragment.
    /// Each quantifier gets a new variable, which is added to the sentence's, and the sentence
    /// learns where the two sides of each ⊸ start.
    Term translate(Term formula, Role role, Position position, Sentence& sentence);

    /// Whether the name belongs to the logic, so that it is no predicate's.
    bool is_reserved(Functor functor) const;

private:
    /// A formula whose translation is to be the value of the variable `hole`.
    struct Open {
        Term formula;
        Role role;
        Position position;
        Term hole;
    };
    /// The end of the scope of a quantifier over this variable.
    struct Leave {
        Term variable;
    };

    Form written_form(Term formula) const;
    Term translate(const Open& open);
    Term part(const Open& whole, std::size_t index, Role role);
    Term binary(const Open& open, Atom name);
    Term implication(const Open& open);
    Term quantifier(const Open& open);
    Term atom(Term term);
    std::optional<std::string> complaint(Term formula, Form form, Role role) const;
    std::string why_no_formula(Term term) const;
    Term refuse(Position position, std::string message);

    const Signature& signature_;
    ProgramText& text_;
    Sentence* sentence_ = nullptr;
    std::vector<std::variant<Open, Leave>> tasks_;
    std::unordered_map<Term, std::size_t, TermHash> names_;  ///< places in the sentence's variables
    std::size_t open_scopes_ = 0;
};

}  // namespace semrun::linear
