#pragma once

#include <cstddef>
#include <string>
#include <unordered_map>

#include "checker/typed/text/formula_text.h"
#include "semantics/program/clause.h"

namespace semrun::typed {

/// Reads the terms of one file, in which a name is one variable.
class TermReader {
public:
    explicit TermReader(const Syntax& syntax);

    Term formula(Words words, Signs signs, const Line& line);
    std::string text(Words words, Signs signs, const Line& line);
    /// Of text that Prolog can read.
    Term term(const std::string& text, const Line& line);
    /// The query whose goal was read here.
    Clause query(Term goal, const Line& line);

    Term variable(const std::string& name);
    /// A variable that differs from all others, whatever its name.
    Term new_variable(const std::string& name);
    /// Whether it stands in the file, and not under a quantifier of its own.
    bool is_free(Term variable) const;
    /// As it was typed. Empty for a variable from elsewhere.
    std::string name_of(Term variable) const;

    Arena arena;

private:
    Syntax syntax_;
    std::size_t binders_ = 0;
    std::unordered_map<std::string, Term> variables_;
    std::unordered_map<Term, std::string, TermHash> names_;
};

}  // namespace semrun::typed
