#include "machines/shared/bindings.h"

#include <algorithm>
#include <set>

namespace semrun {

using Flag = Term::Flag;

bool Bindings::unifiable(Term left, Term right) {
    const Trial trial(*this);
    return unify(left, right);
}

bool Bindings::unify_compounds(Term left, Term right) {
    // A walk that opens more pairs than the heap has cells is going over shared or cyclic terms.
    // From then on it remembers the pairs.
    std::size_t unremembered =
        std::clamp<std::size_t>(heap.used_bytes() / sizeof(Term), 1U << 12U, 1U << 22U);
    std::set<std::pair<Term*, Term*>> opened;
    rows_.clear();
    for (Row row{&left, &right, 1}; row.count > 0 || !rows_.empty();) {
        if (row.count == 0) {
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
        if (unremembered > 0) {
            --unremembered;
        } else if (!opened.emplace(a.cell(), b.cell()).second) {
            continue;
        }
        if (row.count > 0) rows_.push_back(row);
        row = {a.cell() + 1, b.cell() + 1, a.arity()};
    }
    return true;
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
    bool found = false;
    Open open{compound.cell(), 1, true};
    open.header->set(Flag::entered);
    for (;;) {
        if (!found && open.next <= open.header->header_functor().arity()) {
            const Term arg = open.header[open.next++].deref();
            if (arg.known_ground()) continue;
            if (arg.is_compound() && !arg.cell()->has(Flag::entered)) {
                open_.push_back(open);
                open = {arg.cell(), 1, true};
                open.header->set(Flag::entered);
            } else {
                found = arg == variable;
                open.ground = false;
            }
            continue;
        }
        close(open);
        if (open_.empty()) break;
        open = {open_.back().header, open_.back().next, open_.back().ground && open.ground};
        open_.pop_back();
    }
    for (Term* header : visited_) header->clear(Flag::entered);
    visited_.clear();
    return found;
}

}  // namespace semrun
