#pragma once

#include "checker/refutation/atom_set.h"
#include "checker/refutation/unifier.h"
#include "checker/verdict/warrant.h"
#include "semantics/program/program.h"

namespace semrun {

/// The evidence for the end of a bottom-up run, whose top-down search may be endless. The least model
/// is the least set that is closed under the clauses, so what a closed set lacks does not follow.
class ClosedSet {
public:
    ClosedSet(const Program& program, const Clause& query, TermTable& terms)
        : atoms(terms), program_(program), query_(query), answers_(terms) {}

    /// Whether it is new. Only the answers that are added here count as given.
    bool add_answer(Term answer);
    std::size_t bytes() const { return atoms.bytes() + answers_.bytes(); }

    /// Throws Rejection unless `atoms` has each consequence of each clause that the query can reach,
    /// and each instance of the query that they give is an answer. Nothing, if that is not settled
    /// after trying `effort` goals.
    std::optional<Warrant> conclude(Unifier& unifier, std::uint64_t effort);

    /// Any set will do: one that is too large only fails to be closed.
    AtomSet atoms;

private:
    const Program& program_;
    const Clause& query_;
    AtomSet answers_;
    Tally given_;
};

}  // namespace semrun
