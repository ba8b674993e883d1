#include "machines/shared/bindings.h"

#include <algorithm>

namespace semrun {

using Flag = Term::Flag;

constexpr std::size_t short_walk = std::size_t{1} << 12U;
/// An occurs check that goes over more cells than this is not to be made twice.
constexpr std::size_t worth_ranking = 64;

bool Bindings::unifiable(Term left, Term right) {
    const Trial trial(*this);
    return unify(left, right);
}

void Bindings::remember(Term* cell) {
    trail.push_back(cell);
    if (cell >= ranks_.end()) return;
    ranks_.follow_binding(cell);
    watched_ = std::max(watched_, ranks_.end());
}

Mark Bindings::watch() {
    watched_ = heap.top();
    return undisturbed_ = mark();
}

void Bindings::forget_since(const Mark& mark) {
    watched_ = mark.heap;
    undisturbed_ = {std::min(undisturbed_.heap, mark.heap),
                    std::min(undisturbed_.trail, mark.trail)};
    ranks_.forget_from(mark.heap);
}

// A walk that opens more pairs than the heap has cells is going over shared or cyclic terms. From
// then on it remembers the pairs.
bool Bindings::first_time(Term left, Term right, std::size_t opened) {
    if (opened == short_walk) pairs_.clear();
    constexpr std::size_t long_walk = std::size_t{1} << 22U;
    return opened < std::min(heap.used_bytes() / sizeof(Term), long_walk) ||
           pairs_.emplace(left.cell(), right.cell()).second;
}

bool Bindings::unify_compounds(Term left, Term right) {
    if (left == right) return true;
    if (left.functor() != right.functor()) return false;
    rows_.clear();
    std::size_t opened = 0;
    for (Row row{left.cell() + 1, right.cell() + 1, left.arity()};;) {
        if (row.count == 0) {
            if (rows_.empty()) return true;
            row = rows_.back();
            rows_.pop_back();
        }
        --row.count;
        const Term a = (row.left++)->deref();
        const Term b = (row.right++)->deref();
        if (a == b || !a.is_compound() || !b.is_compound()) {
            if (!unify_leaves(a, b)) return false;
            continue;
        }
        if (a.functor() != b.functor()) return false;
        ++opened;
        if (opened >= short_walk && !first_time(a, b, opened)) continue;
        if (row.count > 0) rows_.push_back(Row(row));
        row = {a.cell() + 1, b.cell() + 1, a.arity()};
    }
}

// A compound that turns out to be ground is marked so, and no later check goes into it.
void Bindings::close(const Open& open) {
    if (!open.ground) {
        visited_.push_back(open.header);
        return;
    }
    open.header->clear(Flag::entered);
    open.header->set(Flag::ground);
    if (open.header < boundary_) trail.push_back(open.header);
}

bool Bindings::occurs(Term variable, Term compound) {
    const Ranks::Rank rank = ranks_.of(variable.cell());
    if (ranks_.of(compound.cell()) < rank) return false;
    std::size_t cost = 0;  // of what the next check would go over again
    bool found = false;
    Open open{compound.cell(), 1, true};
    open.header->set(Flag::entered);
    for (;;) {
        if (!found && open.next <= open.header->header_functor().arity()) {
            const Term arg = open.header[open.next++].deref();
            if (arg.known_ground()) continue;
            if (arg.is_compound() && !arg.cell()->has(Flag::entered) &&
                ranks_.of(arg.cell()) >= rank) {
                open_.push_back(open);
                open = {arg.cell(), 1, true};
                open.header->set(Flag::entered);
            } else {
                found = arg == variable;
                open.ground = false;
            }
            continue;
        }
        if (!open.ground || open.header < boundary_) cost += open.next;
        close(open);
        if (open_.empty()) break;
        open = {open_.back().header, open_.back().next, open_.back().ground && open.ground};
        open_.pop_back();
    }
    for (Term* header : visited_) header->clear(Flag::entered);
    if (!found && cost > worth_ranking) {
        ranks_.learn(variable.cell(), compound.cell(), visited_, cost);
        watched_ = std::max(watched_, ranks_.end());
    }
    visited_.clear();
    return found;
}

}  // namespace semrun
