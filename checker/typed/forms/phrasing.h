#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <unordered_map>

#include "checker/typed/forms/matcher.h"
#include "semantics/syntax/writer.h"

namespace semrun::typed {

/// Writes what a rule gives for a message, with the student's names for the variables.
class Phrasing {
public:
    enum class Style : std::uint8_t { prolog, logic };

    /// `renaming` has the student's variable for some of the rule's.
    explicit Phrasing(const Sheet& sheet, const TermMap& renaming = {});

    void suggest(Term variable, const std::string& name);
    std::string term(Term term, int priority = 999);
    /// In brackets, if its connective binds less tightly than `priority`.
    std::string formula(Term formula, Style style, int priority = 1200);
    WriteOptions options(int priority);

private:
    std::string name_of(Term variable);
    std::string chain(Term formula, Style style, int depth);
    std::string formula(Term formula, Style style, int priority, int depth);

    const Sheet& sheet_;
    std::unordered_map<Term, std::string, TermHash> names_;
    std::set<std::string> taken_;
    std::size_t room_ = 60;  ///< in goals
};

}  // namespace semrun::typed
