#pragma once

#include <optional>
#include <unordered_set>

#include "semantics/loading/program_text.h"
#include "semantics/program/program.h"

namespace semrun {

/// Turns sentences into clauses and predicate indicators, and says what is wrong with them. It does
/// not add to the program.
class ClauseCheck {
public:
    ClauseCheck(Program& program, ProgramText& text) : program_(program), text_(text) {}

    /// Of a fact, a rule or a grammar rule.
    std::optional<Clause> clause(const Sentence& sentence);
    /// Whether that clause does away with those of another file.
    bool replaces() const { return replaces_; }
    /// The predicates that a `dynamic` or `discontiguous` directive names.
    std::vector<Functor> declared(const Sentence& directive);

    /// Every predicate that was met, once.
    const std::vector<Functor>& predicates() const { return predicates_; }

private:
    Term without_grammar(const Sentence& sentence);
    Term without_user(Term head);
    std::optional<std::string> fault_in_head(Term head) const;
    bool may_define(Functor functor, const Location& where);
    void check_scattering(Functor functor, const Sentence& clause);
    void say(Severity severity, const Location& where, std::string message);

    Program& program_;
    ProgramText& text_;
    std::vector<Functor> predicates_;
    // By `Functor::bits`.
    std::unordered_set<std::uint64_t> met_, may_scatter_;
    std::unordered_map<std::uint64_t, const Sentence*> first_clause_;
    std::optional<std::pair<Functor, const Source*>> previous_;
    bool replaces_ = false;
};

}  // namespace semrun
