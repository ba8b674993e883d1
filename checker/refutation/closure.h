#pragma once

#include <array>
#include <unordered_map>
#include <unordered_set>

#include "checker/refutation/unifier.h"
#include "semantics/program/program.h"
#include "semantics/terms/term_table.h"

// The refutation of a bottom-up run. The least model is the least set that is closed under the
// clauses, so what a closed set lacks does not follow from the program.
namespace semrun {

/// The checker's own set of atoms. One with variables stands for all its instances.
class AtomSet {
public:
    /// Between them, they hold every atom that unifies with a goal. They are good until `add`.
    using Lists = std::array<std::span<const Term>, 2>;

    explicit AtomSet(TermTable& terms) : terms_(terms) {}

    /// Gives the set's copy, whose variables must not be bound.
    Term add(Term atom);
    /// Whether the atom is an instance of one in the set.
    bool covers(Term atom);
    Lists candidates(Term goal) { return candidates(all_, goal); }
    /// Beside the terms, and roughly.
    std::size_t bytes() const { return bytes_; }

private:
    /// The atoms by one argument. Where that has variables, the key is no term.
    using Column = std::unordered_map<Term, std::vector<Term>, TermHash>;
    struct Relation {
        std::vector<Term> atoms;
        std::vector<Column> columns;
    };
    using Relations = std::unordered_map<std::uint64_t, Relation>;

    void file(Relations& relations, Term atom);
    Lists candidates(const Relations& relations, Term goal);

    TermTable& terms_;
    std::unordered_set<Term, TermHash> members_;
    Relations all_;
    Relations general_;  ///< those with variables
    std::size_t bytes_ = 0;
};

/// Throws Rejection unless `atoms` has each consequence of each clause that the query can reach, and
/// `answers` each instance of the query's head that its body gives. False if that is not settled after
/// trying `effort` goals.
bool require_closed(AtomSet& atoms, AtomSet& answers, const Program& program, const Clause& query,
                    Unifier& unifier, std::uint64_t effort);

}  // namespace semrun
