#pragma once

#include <map>
#include <vector>

#include "semantics/program/clause.h"

namespace semrun {

/// Which arguments of a predicate are never larger than which others when it succeeds. The size of a
/// finite term is the number of its proper subterms.
class SizeOrder {
public:
    /// All the clauses of the predicate. They outlive this.
    explicit SizeOrder(const std::vector<const Clause*>& clauses) : clauses_(clauses) {}

    /// Whether no instance of a call can succeed, as none of `plus(M, s(P), P)` can.
    bool rules_out(Term call);

private:
    bool never_larger(std::size_t small, std::size_t large);

    const std::vector<const Clause*>& clauses_;
    std::map<std::pair<std::size_t, std::size_t>, bool> known_;
};

}  // namespace semrun
