#pragma once

#include <deque>

#include "semantics/linear/signature.h"

// What the mode check needs to know of the assumptions of a linear program.
namespace semrun {

/// One way to use an assumption: it proves `head` if `goals` succeed, in this order.
struct AssumedRule {
    Term head;
    std::vector<Term> goals;
};

std::vector<AssumedRule> rules_in(Term assumption, const linear::Signature& signature);

/// Of a whole program. A Prolog program has none.
class AssumedClauses {
public:
    explicit AssumedClauses(const Program& program);

    /// Those that `:- linear(D).` gives the predicate.
    std::vector<const Clause*> resources_for(Functor predicate) const;
    /// Whether the program has a resource for it, or assumes a clause for it anywhere.
    bool include(Functor predicate) const { return predicates_.contains(predicate.bits()); }

private:
    std::deque<Clause> resources_;
    std::unordered_set<std::uint64_t> predicates_;  ///< by `Functor::bits`
};

}  // namespace semrun
