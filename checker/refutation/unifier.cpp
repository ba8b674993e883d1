#include "checker/refutation/unifier.h"

#include <algorithm>

#include "semantics/terms/pair_walk.h"

namespace semrun {

using Flag = Term::Flag;

bool Unifier::unify_compounds(Term left, Term right) {
    for (PairWalk walk(left, right); !walk.done();) {
        const auto [a, b] = walk.next();
        ++work_;
        if (a != b && !walk.open(a, b) && !unify_leaves(a, b)) return false;
    }
    return true;
}

// Of two variables the newer is bound, so that the query's own stay in sight.
bool Unifier::unify_leaves(Term left, Term right) {
    if (left.is_variable() && !(right.is_variable() && left.cell() < right.cell()))
        return bind(left, right);
    return right.is_variable() ? bind(right, left) : same_box(left, right);
}

[[gnu::always_inline]] inline bool Unifier::bind(Term variable, Term value) {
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
    constexpr int levels = 8;
    if (goal.is_compound() && !take_apart(clause.head(), goal, values, levels)) return nullptr;
    while (!equations_.empty()) {
        const auto [pattern, term] = equations_.back();
        equations_.pop_back();
        if (!take_apart(pattern, term, values, levels)) return nullptr;
    }
    for (const auto& [pattern, variable] : to_build_) {
        if (!unify(substitute(pattern, values, heap), variable)) return nullptr;
    }
    return values;
}

/// Of two compounds with one functor. What lies more than so many levels down is left for later.
bool Unifier::take_apart(Term pattern, Term term, Term* values, int levels) {
    const Term* argument = term.cell();
    for (const Term part : pattern.args()) {
        const Term given = (++argument)->deref();
        if (part.is_slot()) {
            Term& value = values[part.slot_index()];
            if (value == Term::variable(&value)) {
                value = given;
            } else if (!unify(value, given)) {
                return false;
            }
        } else if (part.known_ground()) {
            if (!unify(part, given)) return false;
        } else if (given.is_variable()) {
            to_build_.emplace_back(part, given);
        } else {
            if (!given.is(part.functor())) return false;
            if (levels == 0) {
                equations_.emplace_back(part, given);
            } else if (!take_apart(part, given, values, levels - 1)) {
                return false;
            }
        }
    }
    return true;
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
    return is_on_heap(variable.cell()) ? rank_of(variable.cell()) : 0;
}

inline void Unifier::lower(const Term* cell, Rank rank) {
    const std::size_t place = place_of(cell);
    if (rank >= rank_of(cell) || !is_on_heap(cell)) return;
    if (place >= ranks_.size()) ranks_.resize(place_of(heap.top()), unranked);
    ranks_[place] = rank;
    ++lowerings_;
}

// What a long check goes over is ranked, so a term that only grows is gone over once in all.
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
    std::size_t cells = 0;
    for (const Term compound : visited_) {
        cells += 1 + compound.arity();
        compound.cell()->clear(Flag::entered);
        if (!found) mark_if_ground(compound);
    }
    constexpr std::size_t short_walk = 36;
    if (!found && (own != unranked || cells > short_walk)) {
        if (highest_ + 1 < unranked) ++highest_;
        for (const Term compound : visited_) rank_anew(compound, std::min(own, highest_));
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

inline void Unifier::mark_if_ground(Term compound) {
    for (const Term argument : compound.args()) {
        if (!argument.deref().known_ground()) return;
    }
    compound.cell()->set(Flag::ground);
    trail_.push_back(compound.cell());
}

// One that was met before goes below the ceiling, since the term around it may be extended in the
// same way again.
void Unifier::rank_anew(Term compound, Rank ceiling) {
    if (compound.known_ground()) return sink(compound);
    if (rank_of(compound.cell()) != unranked && ceiling > 0) --ceiling;
    Rank highest = 0;
    for (const Term& argument : compound.args()) {
        highest = std::max(highest, lower_chain(argument, ceiling));
        const Term part = argument.deref();
        if (part.known_ground()) {
            sink(part);
        } else {
            highest = std::max(highest, rank_of(part.cell()));
        }
    }
    lower(compound.cell(), highest);
}

/// Lowers the variables on the way from a cell to its value, and gives the highest of their ranks.
/// The cell itself may be a variable that is bound for now.
Unifier::Rank Unifier::lower_chain(const Term& cell, Rank rank) {
    Rank highest = 0;
    for (Term link = Term::variable(&cell); link.is_variable(); link = *link.cell()) {
        lower(link.cell(), rank);
        highest = std::max(highest, rank_of(link.cell()));
        if (*link.cell() == link) break;
    }
    return highest;
}

/// Checks skip a ground term, so all in it gets the lowest rank, for when it is open again. One of
/// another heap is part of a clause.
void Unifier::sink(Term ground) {
    for (sinking_.assign(1, ground); !sinking_.empty();) {
        const Term part = sinking_.back();
        sinking_.pop_back();
        if (!part.is_compound() || rank_of(part.cell()) == 0 || !is_on_heap(part.cell())) continue;
        lower(part.cell(), 0);
        for (const Term& argument : part.args()) {
            lower_chain(argument, 0);
            sinking_.push_back(argument.deref());
        }
    }
}

Unifier::Moment Unifier::now() {
    if (moments_.empty() || moments_.back().trail != trail_.size())
        moments_.push_back({trail_.size(), moments_.size(), ++serial_});
    return moments_.back();
}

inline void Unifier::take_back(Term* trailed) {
    if (trailed->tag() == Term::Tag::header) {
        trailed->clear(Flag::ground);
    } else {
        *trailed = Term::variable(trailed);
    }
}

void Unifier::undo(Mark mark) {
    for (; trail_.size() > mark.trail; trail_.pop_back()) take_back(trail_.back());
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
    ranks_.clear();
    const std::size_t room = heap.capacity_bytes() - heap.used_bytes();
    if (bytes() + bytes_of_roots > heap.capacity_bytes() / 8 * 7) throw OutOfMemory();
    collect_at_ = heap.used_bytes() +
                  std::min(std::max(2 * bytes() + bytes_of_roots, least_growth_), room / 4 * 3);
}

Rewind::Rewind(Unifier& unifier, const Unifier::Mark& mark)
    : unifier_(unifier), lowerings_(unifier.lowerings_) {
    for (std::size_t i = mark.trail; i < unifier.trail_.size(); ++i) {
        Term* const cell = unifier.trail_[i];
        hidden_.emplace_back(cell, *cell);
        Unifier::take_back(cell);
    }
}

Rewind::~Rewind() {
    for (auto entry = hidden_.rbegin(); entry != hidden_.rend(); ++entry)
        *entry->first = entry->second;
    // A rank that was given meanwhile holds of only part of what its term leads to.
    if (unifier_.lowerings_ != lowerings_) unifier_.ranks_.clear();
}

}  // namespace semrun
