#include "machines/shared/difference_watch.h"

#include <algorithm>
#include <utility>

#include "semantics/terms/pair_walk.h"

namespace semrun {

bool DifferenceWatch::any_violated(Term list) {
    if (!list.deref().is_cons()) return false;
    forget_what_is_undone(list);
    Term rest = list.deref();
    if (!looks_.empty()) {
        const Look last = looks_.back();
        if (last.at.trail == bindings_.trail.size()) return false;
        for (const Term goal : woken_since(last.at)) {
            if (!watch_goal(goal)) return true;
        }
        rest = last.end.deref();
        // No alternative can come back to it.
        if (last.at.heap > bindings_.boundary()) looks_.pop_back();
    }
    for (; rest.is_cons(); rest = rest.arg(1)) {
        if (!watch_goal(rest.arg(0))) return true;
    }
    looks_.push_back({bindings_.watch(), watches_.size(), rest});
    return false;
}

Term DifferenceWatch::end_of(Term list) {
    forget_what_is_undone(list);
    Term end = (looks_.empty() ? list : looks_.back().end).deref();
    while (end.is_cons()) end = end.arg(1);
    return end;
}

std::size_t DifferenceWatch::bytes() const {
    constexpr std::size_t table_entry = 40;
    return looks_.size() * sizeof(Look) + watches_.size() * sizeof(Watch) +
           newest_.size() * table_entry;
}

// Each branch of `breadth` has a list of its own.
void DifferenceWatch::forget_what_is_undone(Term list) {
    if (std::exchange(list_, list) != list) looks_.clear();
    const Mark kept = bindings_.undisturbed();
    while (!looks_.empty() &&
           (looks_.back().at.heap > kept.heap || looks_.back().at.trail > kept.trail))
        looks_.pop_back();
    const std::size_t count = looks_.empty() ? 0 : looks_.back().watches;
    for (; watches_.size() > count; watches_.pop_back()) {
        const Watch& watch = watches_.back();
        if (watch.previous == no_watch) {
            newest_.erase(watch.variable);
        } else {
            newest_[watch.variable] = watch.previous;
        }
    }
    if (watches_.empty()) highest_ = nullptr;
}

std::vector<Term> DifferenceWatch::woken_since(const Mark& mark) const {
    std::vector<Term> goals;
    for (const Term* const cell : std::span(bindings_.trail).subspan(mark.trail)) {
        if (cell > highest_) continue;
        const auto newest = newest_.find(cell);
        if (newest == newest_.end()) continue;
        for (std::size_t i = newest->second; i != no_watch; i = watches_[i].previous)
            goals.push_back(watches_[i].goal);
    }
    std::ranges::sort(goals, {}, &Term::word);
    goals.erase(std::unique(goals.begin(), goals.end()), goals.end());
    return goals;
}

bool DifferenceWatch::watch_goal(Term goal) {
    for (PairWalk walk(goal.arg(0), goal.arg(1)); !walk.done();) {
        const auto [left, right] = walk.next();
        if (left == right || walk.open(left, right) || same_box(left, right)) continue;
        if (left.is_variable()) watch_variable(left, goal);
        if (right.is_variable()) watch_variable(right, goal);
        return true;
    }
    return false;
}

void DifferenceWatch::watch_variable(Term variable, Term goal) {
    std::size_t& newest = newest_.try_emplace(variable.cell(), no_watch).first->second;
    watches_.push_back({variable.cell(), goal, newest});
    newest = watches_.size() - 1;
    highest_ = std::max<const Term*>(highest_, variable.cell());
}

}  // namespace semrun
