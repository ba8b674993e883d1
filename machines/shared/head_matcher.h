#pragma once

#include "machines/shared/bindings.h"

namespace semrun {

/// Unifies the arguments of a goal with a clause's head. It finds the value of a variable at its
/// first occurrence, where no occurs check is needed, and builds only what the goal lacks.
///
/// Slots are numbered in the order in which this walk meets them, so a count tells which are known.
/// The walk loops on last arguments, and the database bounds the depth of the others. Its first level
/// is compiled into the caller, since most heads have no second.
class HeadMatcher {
public:
    HeadMatcher(Bindings& bindings, Term* values) : bindings_(bindings), values_(values) {}

    [[gnu::always_inline]] bool match_head(std::span<const Term> patterns, const Term* terms) {
        for (Term pattern : patterns) {
            const Term term = (terms++)->deref();
            if (!(is_leaf(pattern) ? match_leaf(pattern, term) : match_compound(pattern, term)))
                return false;
        }
        return true;
    }

    /// Makes fresh variables of the slots that the head does not have.
    void finish(std::uint32_t slots) {
        for (; known_ < slots; ++known_) values_[known_] = Term::variable(&values_[known_]);
    }

private:
    static bool is_leaf(Term pattern) {
        return !pattern.is_compound() || pattern.cell()->has(Term::Flag::ground);
    }
    static std::size_t arity(Term compound) { return compound.cell()->header_functor().arity(); }

    [[gnu::always_inline]] bool match_leaf(Term pattern, Term term) {
        if (pattern.is_slot()) {
            if (pattern.slot_index() == known_) {
                values_[known_++] = term;
                return true;
            }
            pattern = values_[pattern.slot_index()];
        }
        return pattern == term || bindings_.unify(pattern, term);
    }

    [[gnu::always_inline]] bool match_compound(Term pattern, Term term) {
        while (term.is_compound()) {
            if (term.cell()->header_functor() != pattern.cell()->header_functor()) return false;
            const Term* const last = pattern.cell() + arity(pattern);
            const Term* argument = term.cell();
            for (const Term* part = pattern.cell() + 1;; ++part) {
                term = (++argument)->deref();
                if (is_leaf(*part)) {
                    if (!match_leaf(*part, term)) return false;
                    if (part == last) return true;
                } else if (part == last) {
                    break;
                } else if (!nested(&HeadMatcher::match_nested, *part, term)) {
                    return false;
                }
            }
            pattern = *last;
        }
        Term built;
        if (!term.is_variable() || !build(pattern, term, built)) return false;
        bindings_.bind(term, built);
        return true;
    }

    /// Builds the pattern, unless `variable` would occur in it.
    [[gnu::always_inline]] bool build(Term pattern, Term variable, Term& result) {
        for (Term* place = &result; place != nullptr;) {
            const std::span<const Term> parts(pattern.cell() + 1, arity(pattern));
            Term* const header = bindings_.heap.allocate(parts.size() + 1);
            *header = *pattern.cell();
            *place = Term::compound(header);
            place = nullptr;
            bool ground = true;
            Term* cell = header;
            for (const Term& part : parts) {
                *++cell = part;
                if (part.is_slot() && part.slot_index() == known_) {
                    values_[known_++] = *cell = Term::variable(cell);
                } else if (part.is_slot()) {
                    *cell = values_[part.slot_index()].deref();
                    if (bindings_.would_cycle(variable, *cell)) return false;
                } else if (!is_leaf(part) && &part == &parts.back()) {
                    pattern = part;
                    place = cell;
                } else if (!is_leaf(part) &&
                           !nested(&HeadMatcher::build_nested, part, variable, cell)) {
                    return false;
                }
                ground = ground && cell->known_ground();
            }
            if (ground) header->set(Term::Flag::ground);
        }
        return true;
    }

    bool match_nested(Term pattern, Term term);
    bool build_nested(Term pattern, Term variable, Term* result);

    /// Calls on a copy, so that the compiler may keep this one in registers.
    template <class... Args>
    [[gnu::always_inline]] bool nested(bool (HeadMatcher::*function)(Args...), Args... args) {
        HeadMatcher inner = *this;
        const bool matched = (inner.*function)(args...);
        known_ = inner.known_;
        return matched;
    }

    Bindings& bindings_;
    Term* values_;
    std::uint32_t known_ = 0;
};

}  // namespace semrun
