#pragma once

#include <array>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "semantics/terms/term_table.h"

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

inline std::size_t size_of(const AtomSet::Lists& lists) {
    return lists[0].size() + lists[1].size();
}

}  // namespace semrun
