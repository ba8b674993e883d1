#pragma once

#include <algorithm>
#include <cassert>
#include <set>
#include <vector>

#include "machines/shared/ranks.h"
#include "semantics/terms/compactor.h"
#include "semantics/terms/flags.h"

namespace semrun {

/// The heap, the bindings of its variables, and the trail that undoes them.
class Bindings {
public:
    Bindings(std::size_t heap_bytes, OccursCheck check)
        : heap(heap_bytes),
          occurs_check(check),
          boundary_(heap.base()),
          watched_(heap.base()),
          ranks_(heap) {}
    Bindings(const Bindings&) = delete;
    Bindings& operator=(const Bindings&) = delete;

    /// After a failure some variables may be bound: the caller is about to undo.
    [[gnu::always_inline]] bool unify(Term left, Term right) {
        left = left.deref();
        right = right.deref();
        if (left.is_compound() && right.is_compound()) return unify_compounds(left, right);
        return unify_leaves(left, right);
    }
    /// Binds nothing.
    bool unifiable(Term left, Term right);

    /// Whether binding the variable to the term is refused by the occurs check.
    [[gnu::always_inline]] bool would_cycle(Term variable, Term term) {
        if (term.known_ground() || occurs_check == OccursCheck::off) return false;
        return term.is_compound() ? occurs(variable, term) : term == variable;
    }
    /// With no check.
    [[gnu::always_inline]] void bind(Term variable, Term value) {
        *variable.cell() = value;
        if (variable.cell() < watched_) [[unlikely]] {
            remember(variable.cell());
        } else if (variable.cell() < boundary_) {
            trail.push_back(variable.cell());
        }
    }

    Mark mark() const { return {heap.top(), trail.size()}; }
    /// Says which mark is the newest that may be undone to. Newer cells need no trail.
    void protect(Term* boundary) { boundary_ = boundary; }
    Term* boundary() const { return boundary_; }
    void undo(const Mark& mark) {
        assert(mark.trail <= trail.size());
        const auto undone = trail.begin() + static_cast<std::ptrdiff_t>(mark.trail);
        std::for_each(undone, trail.end(), reset);
        trail.erase(undone, trail.end());
        heap.release(mark.heap);
        if (mark.heap <= watched_) [[unlikely]]
            forget_since(mark);
    }

    /// From now on the trail shows each binding of a cell that there is now. Gives the mark.
    Mark watch();
    /// The oldest state that has been come back to since `watch`.
    const Mark& undisturbed() const { return undisturbed_; }
    /// Drops what is known of all that is newer, which has been undone or moved.
    void forget_since(const Mark& mark);

    std::size_t bytes() const {
        return heap.used_bytes() + trail.capacity() * sizeof(Term*) + ranks_.bytes();
    }

    Arena heap;
    /// Variables that were bound, and headers that were found to be ground.
    std::vector<Term*> trail;
    OccursCheck occurs_check;

private:
    struct Row {
        const Term* left;
        const Term* right;
        std::size_t count;
    };
    struct Open {
        Term* header;
        std::uint32_t next;
        bool ground;
    };

    static void reset(Term* cell) {
        if (cell->tag() == Term::Tag::header) {
            cell->clear(Term::Flag::ground);
        } else {
            *cell = Term::variable(cell);
        }
    }

    /// At most one is a compound. Of two variables, the newer is bound.
    [[gnu::always_inline]] bool unify_leaves(Term left, Term right) {
        if (left == right) return true;
        if (right.is_variable() && (!left.is_variable() || left.cell() < right.cell())) {
            std::swap(left, right);
        }
        if (!left.is_variable()) return left.is_boxed() && same_box(left, right);
        if (would_cycle(left, right)) return false;
        bind(left, right);
        return true;
    }
    void remember(Term* cell);
    bool first_time(Term left, Term right, std::size_t opened);
    bool unify_compounds(Term left, Term right);
    bool occurs(Term variable, Term compound);
    void close(const Open& open);

    Term* boundary_;
    const Term* watched_;  ///< the cells below it may have a rank, or be watched
    Mark undisturbed_ = mark();
    Ranks ranks_;
    // Working space, kept between calls.
    std::vector<Row> rows_;
    std::set<std::pair<Term*, Term*>> pairs_;
    std::vector<Open> open_;
    std::vector<Term*> visited_;
};

/// Undoes, when it goes out of scope, all that was bound and built since it came in.
class Trial {
public:
    explicit Trial(Bindings& bindings)
        : bindings_(bindings), mark_(bindings.mark()), boundary_(bindings.boundary()) {
        bindings.protect(mark_.heap);
    }
    Trial(const Trial&) = delete;
    Trial& operator=(const Trial&) = delete;
    ~Trial() {
        bindings_.undo(mark_);
        bindings_.protect(boundary_);
    }

private:
    Bindings& bindings_;
    Mark mark_;
    Term* boundary_;
};

}  // namespace semrun
