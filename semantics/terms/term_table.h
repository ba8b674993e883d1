#pragma once

#include <unordered_map>
#include <vector>

#include "semantics/terms/arena.h"

namespace semrun {

/// Keeps one copy of each term, up to the names of its variables. So two terms are variants if and
/// only if their copies are `==`, and a copy takes room only for the subterms that are new.
class TermTable {
public:
    /// Past `bytes` it throws OutOfMemory.
    explicit TermTable(std::size_t bytes) : cells_(bytes) {}

    /// The copy is `known_ground` if it is ground. Its variables are the table's, and must not be
    /// bound: see `rename_apart`. A cyclic term is a representation error.
    Term intern(Term term);

    std::size_t bytes() const { return cells_.used_bytes() + places_.capacity() * sizeof(Term); }
    /// How many subterms it has looked at so far.
    std::uint64_t work() const { return work_; }

private:
    using Copies = std::unordered_map<Term, Term, TermHash>;
    struct Open {
        Term term;
        std::size_t first;  ///< where the cells of its copy start in `built_`
    };

    bool owns(Term term) const;
    Term variable(std::size_t number);
    Term find_or_add(std::span<const Term> block, Term::Tag tag);
    Term& place_of(std::span<const Term> block);
    void grow();

    Arena cells_;
    std::vector<Term> places_ = std::vector<Term>(64);  ///< open addressing
    std::size_t count_ = 0;
    std::vector<Term> variables_;
    std::uint64_t work_ = 0;
    // Working space, kept between calls.
    std::vector<Open> open_;
    std::vector<Term> built_;
};

}  // namespace semrun
