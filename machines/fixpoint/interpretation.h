#pragma once

#include <array>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "semantics/terms/term_table.h"

namespace semrun::fixpoint {

/// Atoms are numbered from 1, in the order in which they are derived.
using AtomNumber = std::uint32_t;

/// The atoms that may unify with a goal, as far as an index can tell.
class Candidates {
public:
    using Numbers = std::vector<AtomNumber>;

    Candidates() = default;
    /// Those of both lists up to `last`. The lists may grow meanwhile.
    Candidates(const Numbers* keyed, const Numbers* unkeyed, AtomNumber last);

    std::size_t size() const { return ranges_[0].size() + ranges_[1].size(); }
    AtomNumber take() {
        Range& range = ranges_[ranges_[0].size() > 0 ? 0 : 1];
        return (*range.numbers)[range.next++];
    }

private:
    struct Range {
        const Numbers* numbers = nullptr;
        std::uint32_t next = 0;
        std::uint32_t end = 0;

        std::size_t size() const { return end - next; }
    };
    std::array<Range, 2> ranges_ = {};
};

/// A set of atoms. One with variables stands for all its instances.
class Interpretation {
public:
    explicit Interpretation(TermTable& terms) : terms_(terms) {}

    /// Adds a copy, unless the atom is an instance of one that is there.
    bool add(Term atom);
    /// Whether the set's atom is an instance of another of its atoms.
    bool is_redundant(Term atom);
    /// An index on the goal's ground arguments is made when it is first needed.
    Candidates candidates(Term goal, AtomNumber last);

    AtomNumber size() const { return static_cast<AtomNumber>(atoms_.size()); }
    Term operator[](AtomNumber number) const { return atoms_[number - 1]; }
    /// Beside the terms.
    std::size_t bytes() const { return bytes_; }
    /// A measure of the time spent on subsumption so far.
    std::uint64_t work() const { return work_; }

private:
    /// Some of the first 64 arguments, a bit each.
    using Columns = std::uint64_t;
    using Buckets = std::unordered_map<std::uint64_t, Candidates::Numbers>;

    struct Index {
        std::size_t seen = 0;  ///< of the relation's members
        Buckets keyed;
        Candidates::Numbers unkeyed;  ///< with a variable in one of the columns
    };
    struct Relation {
        Candidates::Numbers members;
        std::map<Columns, Index> indexes;
        /// The members that have variables, by the columns in which they have none.
        std::map<Columns, Buckets> general;
    };

    bool has_more_general(const Relation& relation, Term atom, std::uint64_t size);
    const Index& index_of(Relation& relation, Columns columns);
    std::uint64_t key_of(Term atom, Columns columns);
    void file(Buckets& buckets, std::uint64_t key, AtomNumber number);

    TermTable& terms_;
    std::vector<Term> atoms_;
    std::unordered_set<Term, TermHash> members_;
    std::unordered_map<std::uint64_t, Relation> relations_;  ///< by functor
    std::size_t bytes_ = 0;
    std::uint64_t work_ = 0;
};

}  // namespace semrun::fixpoint
