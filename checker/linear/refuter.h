#pragma once

#include <cstdint>
#include <span>
#include <variant>

#include "checker/linear/branch.h"
#include "checker/linear/claims.h"
#include "semantics/derivation/rule.h"

namespace semrun::linear {

/// That the query has one goal-directed proof for each of the claimed answers, and no other. So
/// whatever instance of it is derivable is an instance of one of them. Only the refuter can make one.
class NoOtherProof {
public:
    const Clause& query() const { return *query_; }
    std::uint64_t answers() const { return answers_; }

private:
    friend class Refuter;
    NoOtherProof(const Clause& query, std::uint64_t answers) : query_(&query), answers_(answers) {}

    const Clause* query_;
    std::uint64_t answers_;
};

/// An answer that has more proofs than it has claims.
struct LeftOut {
    StoredTerm answer;
    std::uint64_t claims;
};
/// Every proof is claimed, and there are claims to spare.
struct Surplus {
    std::uint64_t proofs;
};
/// Why nothing can be said.
enum class Unsettled : std::uint8_t { effort, memory, undecided_branch };

using Refutation = std::variant<NoOtherProof, LeftOut, Surplus, Unsettled>;

/// The rule with which a branch starts: ⊕Rᵢ, &Lᵢ, `focus`, `copy` or `clause`.
struct Way {
    Rule rule;
    Stored assumption = {};  ///< of `focus` and `copy`
    const Clause* clause = nullptr;
};

/// Why a branch ends.
enum class Closing : std::uint8_t {
    proved,
    no_rule,        ///< the goal is 0, or the focus is ⊤
    no_head,        ///< no clause or assumption is left whose head can be the goal
    not_unifiable,  ///< the two sides of an equation, or the focus and the goal
    not_fresh,      ///< they unify, but only by giving a fresh constant a value or an older place
    false_arithmetic,  ///< the goal evaluates, and does not hold
    unused,            ///< the scope of a resource ends, with no ⊤ to take it
    unequal_use,       ///< the second premise of &R or ⊕L leaves what the first used
    undecided,         ///< the goal has no value yet, or lies outside logic: it may hold
};

/// Hears the tree of a refutation, depth first. After `forked` or `closed`, what comes next is
/// `entered`, for the first way not yet taken of the newest fork that has one. The terms of a branch
/// are good until then.
class RefutationListener {
public:
    virtual ~RefutationListener() = default;

    virtual void started(const Formula& /*query*/, const Branch& /*root*/) {}
    /// The only rule that fits. A positive atom takes `focus` or `copy` and then `id`, like any other.
    virtual void applied(Rule /*rule*/, const Branch& /*after*/) {}
    virtual void forked(std::span<const Way> /*ways*/, const Branch& /*at*/) {}
    virtual void entered(const Way& /*way*/, const Branch& /*after*/) {}
    /// The branch is as the rule that failed found it.
    virtual void closed(Closing /*why*/, const Branch& /*at*/) {}
};

/// Decides whether claimed answers are all that a query has. It is told nothing of the run: it opens
/// a branch for each rule, clause and assumption that fits, and follows each to its end.
class Refuter {
public:
    struct Bounds {
        std::uint64_t rules;  ///< each rule that is tried and each branch that is opened is one
        std::size_t memory;
    };

    Refuter(const Signature& signature, const Bounds& bounds)
        : signature_(signature), bounds_(bounds) {}

    Refutation check(const Clause& query, Claims& claims,
                     RefutationListener* listener = nullptr) const;

private:
    const Signature& signature_;
    Bounds bounds_;
};

}  // namespace semrun::linear
