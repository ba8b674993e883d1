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
    if (value.is_variable()) lower(value.cell(), rank_of_variable(variable));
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
    if (pattern.known_ground()) return pattern == term || unify(pattern, term);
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

inline std::size_t Unifier::place_of(const Term* cell) const {
    return (reinterpret_cast<std::uintptr_t>(cell) -
            reinterpret_cast<std::uintptr_t>(heap.base())) /
           sizeof(Term);
}

inline Unifier::Rank Unifier::rank_of(const Term* cell) const {
    return place_of(cell) < ranks_.size() ? ranks_[place_of(cell)] : unranked;
}

// One of another heap may be anywhere.
inline Unifier::Rank Unifier::rank_of_variable(Term variable) const {
    return place_of(variable.cell()) < place_of(heap.top()) ? rank_of(variable.cell()) : 0;
}

inline void Unifier::lower(const Term* cell, Rank rank) {
    const std::size_t place = place_of(cell);
    if (rank >= rank_of(cell) || place >= place_of(heap.top())) return;
    if (place >= ranks_.size()) ranks_.resize(place_of(heap.top()), unranked);
    ranks_[place] = rank;
}

// What the check goes over is ranked, so a term that only grows is gone over once in all.
bool Unifier::occurs(Term variable, Term term) {
    if (term.known_ground()) return false;
    const Rank own = variable ? rank_of_variable(variable) : unranked;
    const auto is_constant_or_other_variable = [&](Term arg) {
        arg = arg.deref();
        return arg.known_ground() || (arg.is_variable() && arg != variable);
    };
    if (variable && own == unranked &&
        std::all_of(term.args().begin(), term.args().end(), is_constant_or_other_variable))
        return false;
    const bool found = finds(variable, term, variable ? own : 0);
    if (highest_ + 1 < unranked) ++highest_;
    for (const Term compound : visited_) {
        compound.cell()->clear(Flag::entered);
        if (!found) rank_anew(compound, std::min(own, highest_));
    }
    work_ += visited_.size();
    visited_.clear();
    return found;
}

/// Enters each compound of at least that rank once, and lists it in `visited_` after its arguments.
bool Unifier::finds(Term variable, Term compound, Rank least) {
    bool found = false;
    const auto enter = [&](Term part) {
        found = part == variable;
        if (!part.is_compound() || part.known_ground() || part.cell()->has(Flag::entered) ||
            rank_of(part.cell()) < least)
            return;
        part.cell()->set(Flag::entered);
        path_.emplace_back(part, 0);
    };
    for (enter(compound); !path_.empty();) {
        auto& [open, next] = path_.back();
        if (!found && next < open.arity()) {
            enter(open.arg(next++));
        } else {
            visited_.push_back(open);
            path_.pop_back();
        }
    }
    return found;
}

// One that proves to be ground is marked, and later checks skip it. Its variables get the lowest
// rank, for when they are unbound again. One that was met before goes below the ceiling, since the
// term around it may be extended in the same way again.
void Unifier::rank_anew(Term compound, Rank ceiling) {
    const auto is_ground = [](Term arg) { return arg.deref().known_ground(); };
    if (std::all_of(compound.args().begin(), compound.args().end(), is_ground)) {
        compound.cell()->set(Flag::ground);
        trail_.push_back(compound.cell());
        ceiling = 0;
    } else if (rank_of(compound.cell()) != unranked && ceiling > 0) {
        --ceiling;
    }
    Rank highest = 0;
    for (const Term& argument : compound.args()) {
        // The argument's own cell may be a variable that is bound for now.
        Term part = Term::variable(&argument);
        for (; part.is_variable(); part = *part.cell()) {
            lower(part.cell(), ceiling);
            highest = std::max(highest, rank_of(part.cell()));
            if (*part.cell() == part) break;
        }
        if (part.is_compound() && !part.known_ground())
            highest = std::max(highest, rank_of(part.cell()));
    }
    lower(compound.cell(), highest);
}

Unifier::Moment Unifier::now() {
    if (moments_.empty() || moments_.back().trail != trail_.size())
        moments_.push_back({trail_.size(), moments_.size(), ++serial_});
    return moments_.back();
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
    if (ranks_.size() > place_of(mark.heap)) ranks_.resize(place_of(mark.heap));
    while (!moments_.empty() && moments_.back().trail > mark.trail) moments_.pop_back();
}

void Unifier::collect(const std::function<void(Compactor&)>& name_roots,
                      std::size_t bytes_of_roots) {
    Compactor compactor(heap, trail_);
    name_roots(compactor);
    compactor.compact();
    moments_.clear();
    // A term that is ground only until the search goes back is skipped as if it had the lowest rank.
    ranks_.clear();
    for (Term* const cell : trail_) {
        if (cell->tag() == Term::Tag::header) cell->clear(Flag::ground);
    }
    const std::size_t room = heap.capacity_bytes() - heap.used_bytes();
    if (bytes() + bytes_of_roots > heap.capacity_bytes() / 8 * 7) throw OutOfMemory();
    collect_at_ = heap.used_bytes() +
                  std::min(std::max(2 * bytes() + bytes_of_roots, least_growth_), room / 4 * 3);
}

}  // namespace semrun
