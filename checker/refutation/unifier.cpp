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
        ++work_;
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

// First what can be taken apart, and then what has to be built. Until then the clause's fresh
// variables are in no term, so giving one its value needs no occurs check.
const Term* Unifier::unify_head(const Clause& clause, Term goal) {
    Term* const values = heap.variables(clause.slots()).data();
    equations_.clear();
    to_build_.clear();
    for (std::pair<Term, Term> next{clause.head(), goal};; equations_.pop_back()) {
        const std::span<const Term> patterns = next.first.args();
        for (std::size_t i = 0; i < patterns.size(); ++i) {
            if (!take_apart(patterns[i], next.second.arg(i), values)) return nullptr;
        }
        if (equations_.empty()) break;
        next = equations_.back();
    }
    for (const auto& [pattern, variable] : to_build_) {
        if (!unify(substitute(pattern, values, heap), variable)) return nullptr;
    }
    return values;
}

inline bool Unifier::take_apart(Term pattern, Term term, Term* values) {
    if (pattern.is_slot()) {
        Term& value = values[pattern.slot_index()];
        if (value != Term::variable(&value)) return unify(value, term);
        value = term;
        return true;
    }
    if (pattern.known_ground()) return unify(pattern, term);
    (term.is_variable() ? to_build_ : equations_).emplace_back(pattern, term);
    return term.is_variable() || term.is(pattern.functor());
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
    if (term.known_ground()) return false;
    const auto is_constant_or_other_variable = [&](Term arg) {
        arg = arg.deref();
        return arg.known_ground() || (arg.is_variable() && arg != variable);
    };
    if (variable &&
        std::all_of(term.args().begin(), term.args().end(), is_constant_or_other_variable))
        return false;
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
    work_ += visited_.size();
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
