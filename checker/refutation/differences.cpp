#include "checker/refutation/differences.h"

#include <algorithm>

#include "semantics/builtins/differences.h"
#include "semantics/terms/pair_walk.h"

namespace semrun {

bool Differences::add(Term goal) {
    if (!unifier_->unifiable(goal.arg(0), goal.arg(1))) return true;
    goals_.push_back(goal);
    return !is_violated(goal);
}

bool Differences::allow(Term left, Term right) const {
    const Unifier::Mark before = unifier_->mark();
    const bool allowed = unifier_->unify(left, right) && hold();
    unifier_->undo(before);
    return allowed;
}

std::vector<Term> Differences::open(std::size_t after) const {
    std::vector<Term> found;
    for (const Term goal : all().subspan(after)) {
        if (unifier_->unifiable(goal.arg(0), goal.arg(1))) found.push_back(goal);
    }
    return found;
}

void Differences::drop_from(std::size_t first) {
    goals_.resize(first);
    while (memo_ && !memo_->successes.empty() && memo_->successes.back().goals > first)
        memo_->successes.pop_back();
}

bool Differences::find_violation() const {
    if (!memo_) memo_ = std::make_unique<Memo>();
    const Memo::Success* const last = last_success();
    const auto bound = unifier_->trail().subspan(last != nullptr ? last->moment.trail : 0);
    if (last != nullptr && bound.empty() && last->goals == goals_.size()) return false;
    std::vector<Term> doubtful;
    // In a breadth-first search, most of what was bound is of other branches.
    if (last == nullptr || bound.size() > 16 * goals_.size()) {
        doubtful = goals_;
    } else {
        doubtful.assign(all().subspan(last->goals).begin(), all().end());
        for (const Term* const cell : bound) {
            if (cell > memo_->highest) continue;
            const auto found = memo_->waiting_on.find(cell);
            if (found == memo_->waiting_on.end()) continue;
            doubtful.insert(doubtful.end(), found->second.begin(), found->second.end());
        }
        std::ranges::sort(doubtful, {}, &Term::word);
        doubtful.erase(std::unique(doubtful.begin(), doubtful.end()), doubtful.end());
    }
    if (!std::ranges::all_of(doubtful, [&](Term goal) { return is_apart(goal); })) return true;
    memo_->successes.push_back({unifier_->now(), goals_.size(), memo_->waits.size()});
    return false;
}

/// The latest that has not been undone, if there is one. All that came after it is forgotten.
const Differences::Memo::Success* Differences::last_success() const {
    auto& [successes, waiting_on, waits, highest, comparisons] = *memo_;
    while (!successes.empty() && !unifier_->stands(successes.back().moment)) successes.pop_back();
    for (; waits.size() > (successes.empty() ? 0 : successes.back().waits); waits.pop_back()) {
        const auto entry = waiting_on.find(waits.back());
        entry->second.pop_back();
        if (entry->second.empty()) waiting_on.erase(entry);
    }
    if (waits.empty()) highest = nullptr;
    return successes.empty() ? nullptr : &successes.back();
}

/// If so, the goal waits on the variables at the first difference.
bool Differences::is_apart(Term goal) const {
    ++memo_->comparisons;
    for (PairWalk walk(goal.arg(0), goal.arg(1)); !walk.done();) {
        const auto [one, other] = walk.next();
        if (one == other || walk.open(one, other) || same_box(one, other)) continue;
        for (const Term side : {one, other}) {
            if (!side.is_variable()) continue;
            std::vector<Term>& goals = memo_->waiting_on[side.cell()];
            if (!goals.empty() && goals.back() == goal) continue;
            goals.push_back(goal);
            memo_->waits.push_back(side.cell());
            memo_->highest = std::max<const Term*>(memo_->highest, side.cell());
        }
        return true;
    }
    return false;
}

}  // namespace semrun
