#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "checker/typed/forms/sheet.h"

namespace semrun::typed {

using TermMap = std::unordered_map<Term, Term, TermHash>;

/// Says whether a formula that was typed is the one that a rule gives. The names of bound variables
/// make no difference, and nor does call/1 around a goal.
class Matcher {
public:
    enum class Variables : std::uint8_t {
        renamed,  ///< each of the rule's stands for one of the student's
        chosen,  ///< the student's are arbitrary terms, and any other takes the value that was typed
    };

    Matcher(Sheet& sheet, Variables variables) : sheet_(sheet), variables_(variables) {}

    /// After a failure, it is as it was before.
    bool match(Term given, Term typed);

    std::size_t mark() const { return trail_.size(); }
    void undo(std::size_t mark);
    /// The student's variable for each of the rule's, where they are renamed.
    const TermMap& renaming() const { return typed_for_; }

private:
    /// With no terms, the end of a quantifier's scope.
    struct Pair {
        Term given, typed;
        bool is_formula;
    };

    bool take_apart(Pair pair);
    bool take_variable(Term given, Term typed);
    bool is_same_goal(Term given, Term typed) const;
    bool is_quantifier(Term formula) const;
    bool has_formulas(Term formula, std::size_t argument) const;

    Sheet& sheet_;
    Variables variables_;
    std::vector<Pair> pending_;
    std::vector<std::pair<Term, Term>> binders_;  ///< given and typed, innermost last
    std::vector<Term> trail_;
    TermMap typed_for_, given_for_;
};

/// A copy with other terms for some atoms and variables. The term is walked as a tree.
Term replace_leaves(Term term, const TermMap& replacements, Arena& arena, Effort& effort);

}  // namespace semrun::typed
