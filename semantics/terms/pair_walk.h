#pragma once

#include <unordered_set>
#include <utility>
#include <vector>

#include "semantics/terms/term.h"

namespace semrun {

/// Walks two terms side by side, left to right, without recursion. A long walk starts to remember
/// the pairs of compounds that it has opened, so that sharing and cycles cannot make it endless.
class PairWalk {
public:
    using Pair = std::pair<Term, Term>;

    PairWalk(Term left, Term right) : left_(left), right_(right) {}
    PairWalk(const PairWalk&) = delete;
    PairWalk& operator=(const PairWalk&) = delete;

    bool done() const { return row_.count == 0 && waiting_.empty(); }

    /// Dereferenced.
    Pair next() {
        if (row_.count == 0) {
            row_ = waiting_.back();
            waiting_.pop_back();
        }
        --row_.count;
        return {(row_.left++)->deref(), (row_.right++)->deref()};
    }

    /// If both are compounds with one functor, says so, and their arguments come next.
    bool open(Term left, Term right) {
        if (!left.is_compound() || !right.is_compound()) return false;
        if (left.functor() != right.functor()) return false;
        if (++opened_ > short_walk && !seen_.emplace(left, right).second) return true;
        if (row_.count > 0) waiting_.push_back(row_);
        row_ = {left.cell() + 1, right.cell() + 1, left.arity()};
        return true;
    }

private:
    static constexpr std::size_t short_walk = std::size_t{1} << 18U;

    struct Row {
        const Term* left;
        const Term* right;
        std::size_t count;
    };
    struct PairHash {
        std::size_t operator()(const Pair& pair) const {
            return static_cast<std::size_t>(pair.first.word() * 31 + pair.second.word());
        }
    };

    Term left_, right_;
    Row row_{&left_, &right_, 1};
    std::vector<Row> waiting_;
    std::size_t opened_ = 0;
    std::unordered_set<Pair, PairHash> seen_;
};

}  // namespace semrun
