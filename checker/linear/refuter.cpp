#include "checker/linear/refuter.h"

#include <new>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "checker/linear/refuter_rules.h"

namespace semrun::linear {
namespace {

/// The branches that are still open, and the proofs found on those that are closed.
class Tree {
public:
    Tree(const Signature& signature, const Clause& query, const Refuter::Bounds& bounds,
         RefutationListener& listener)
        : effort_(bounds.rules),
          memory_(bounds.memory),
          rules_(signature, query, bounds.memory, effort_),
          listener_(listener) {}

    /// Closes every branch, unless it meets a proof that has no claim of its own.
    std::optional<LeftOut> close_all(Claims& claims) {
        listener_.started(rules_.query(), rules_.branch());
        do {
            const Outcome outcome = follow();
            if (const auto* const ways = std::get_if<Ways>(&outcome)) {
                fork(*ways);
                continue;
            }
            const Closing why = std::get<Closing>(outcome);
            listener_.closed(why, rules_.branch());
            undecided_ = undecided_ || why == Closing::undecided;
            if (why != Closing::proved) continue;
            if (auto left_out = match(rules_.answer(), claims)) return left_out;
        } while (enter_next());
        return std::nullopt;
    }

    bool undecided() const { return undecided_; }
    std::uint64_t proofs() const { return proofs_; }

private:
    struct Open {
        Way way;
        RefuterRules::Snapshot from;
    };

    /// Applies rules until the branch forks or ends.
    Outcome follow() {
        for (;;) {
            effort_.spend_rules(1);
            if (rules_.bytes() + open_.capacity() * sizeof(Open) > memory_) throw OutOfMemory();
            Outcome outcome = rules_.apply();
            if (!std::holds_alternative<Rule>(outcome)) return outcome;
            listener_.applied(std::get<Rule>(outcome), rules_.branch());
        }
    }

    void fork(const Ways& ways) {
        effort_.spend_rules(ways.size());
        listener_.forked(ways, rules_.branch());
        for (auto way = ways.rbegin(); way != ways.rend(); ++way)
            open_.push_back({*way, rules_.snapshot()});
    }

    bool enter_next() {
        if (open_.empty()) return false;
        rules_.enter(open_.back().way, open_.back().from);
        listener_.entered(open_.back().way, rules_.branch());
        open_.pop_back();
        return true;
    }

    std::optional<LeftOut> match(Term answer, Claims& claims) {
        const Term key = claims.key(answer);
        if (++found_[key] > claims.count(key))
            return LeftOut{StoredTerm(answer), claims.count(key)};
        ++proofs_;
        return std::nullopt;
    }

    Effort effort_;
    std::size_t memory_;
    RefuterRules rules_;
    RefutationListener& listener_;
    std::vector<Open> open_;
    std::unordered_map<Term, std::uint64_t, TermHash> found_;
    std::uint64_t proofs_ = 0;
    bool undecided_ = false;
};

}  // namespace

Refutation Refuter::check(const Clause& query, Claims& claims, RefutationListener* listener) const
    try {
    RefutationListener deaf;
    Tree tree(signature_, query, bounds_, listener != nullptr ? *listener : deaf);
    if (auto left_out = tree.close_all(claims)) return std::move(*left_out);
    if (tree.undecided()) return Unsettled::undecided_branch;
    if (tree.proofs() < claims.size()) return Surplus{tree.proofs()};
    return NoOtherProof(query, claims.size());
} catch (const Effort::Spent&) {
    return Unsettled::effort;
} catch (const std::bad_alloc&) {
    return Unsettled::memory;
}

}  // namespace semrun::linear
