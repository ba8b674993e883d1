#include "checker/refutation/unifier.h"

#include <algorithm>

#include "semantics/terms/pair_walk.h"

namespace semrun {

using Flag = Term::Flag;

bool Unifier::unify(Term left, Term right) {
    left = left.deref();
    right = right.deref();
    if (!left.is_compound() || !right.is_compound()) return unify_leaves(left, right);
    for (PairWalk walk(left, right); !walk.done();) {
        const auto [a, b] = walk.next();
        if (a != b && !walk.open(a, b) && !unify_leaves(a, b)) return false;
    }
    return true;
}

// Of two variables the newer is bound, so that the query's own stay in sight.
bool Unifier::unify_leaves(Term left, Term right) {
    if (left == right) return true;
    if (left.is_variable() && !(right.is_variable() && left.cell() < right.cell()))
        return bind(left, right);
    return right.is_variable() ? bind(right, left) : same_box(left, right);
}

bool Unifier::bind(Term variable, Term value) {
    if (value.is_compound() && occurs(variable, value)) return false;
    *variable.cell() = value;
    trail_.push_back(variable.cell());
    return true;
}

const Term* Unifier::unify_head(const Clause& clause, Term goal) {
    Term* const values = heap.variables(clause.slots()).data();
    // Until a part of the head is built, the fresh variables are in no term, and need no check.
    bool built = false;
    for (equations_.assign({{clause.head(), goal}}); !equations_.empty();) {
        const Term pattern = equations_.back().first;
        const Term term = equations_.back().second.deref();
        equations_.pop_back();
        if (pattern.is_slot()) {
            Term& value = values[pattern.slot_index()];
            if (!built && value == Term::variable(&value)) {
                value = term;
            } else if (!unify(value, term)) {
                return nullptr;
            }
        } else if (pattern.known_ground() || !term.is_compound()) {
            built = built || !pattern.known_ground();
            if (!unify(substitute(pattern, values, heap), term)) return nullptr;
        } else {
            if (pattern.functor() != term.functor()) return nullptr;
            for (std::size_t i = pattern.arity(); i-- > 0;)
                equations_.emplace_back(pattern.args()[i], term.args()[i]);
        }
    }
    return values;
}

bool Unifier::unifiable(Term left, Term right) {
    const Mark before = mark();
    const bool result = unify(left, right);
    undo(before);
    return result;
}

bool Unifier::head_unifies(const Clause& clause, Term goal) {
    const Mark before = mark();
    const bool result = unify_head(clause, goal) != nullptr;
    undo(before);
    return result;
}

bool Unifier::is_ground(Term term) {
    term = term.deref();
    if (term.is_compound()) occurs(Term(), term);
    return term.known_ground();
}

// Each compound is entered once. One that proves to be ground is marked, and later checks skip it.
bool Unifier::occurs(Term variable, Term term) {
    bool found = false;
    const auto enter = [&](Term part) {
        found = part == variable;
        if (!part.is_compound() || part.known_ground() || part.cell()->has(Flag::entered)) return;
        part.cell()->set(Flag::entered);
        visited_.push_back(part);
        path_.emplace_back(part, 0);
    };
    for (enter(term); !path_.empty() && !found;) {
        const Term compound = path_.back().first;
        if (path_.back().second < compound.arity()) {
            enter(compound.arg(path_.back().second++));
            continue;
        }
        path_.pop_back();
        const auto ground = [](Term arg) { return arg.deref().known_ground(); };
        if (std::all_of(compound.args().begin(), compound.args().end(), ground)) {
            compound.cell()->set(Flag::ground);
            trail_.push_back(compound.cell());
        }
    }
    for (const Term compound : visited_) compound.cell()->clear(Flag::entered);
    visited_.clear();
    path_.clear();
    return found;
}

void Unifier::undo(const Mark& mark) {
    for (; trail_.size() > mark.trail; trail_.pop_back()) {
        Term* const cell = trail_.back();
        if (cell->tag() == Term::Tag::header) {
            cell->clear(Flag::ground);
        } else {
            *cell = Term::variable(cell);
        }
    }
    heap.release(mark.heap);
}

}  // namespace semrun
