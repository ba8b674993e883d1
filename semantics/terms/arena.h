#pragma once

#include <initializer_list>
#include <memory>
#include <new>
#include <span>
#include <vector>

#include "semantics/terms/term.h"

namespace semrun {

/// A memory budget ran out.
struct OutOfMemory : std::bad_alloc {};

/// Owns the cells of terms, and frees them all at once, however deep the terms are.
class Arena {
public:
    /// Grows as needed. Cells never move.
    Arena() = default;
    /// A heap: one block, in which a newer cell has a higher address. Past `bytes` it throws
    /// OutOfMemory. Pages are not touched until they are used.
    explicit Arena(std::size_t bytes);

    /// The cells are not initialised.
    Term* allocate(std::size_t cells) {
        if (static_cast<std::size_t>(end_ - top_) < cells) [[unlikely]]
            grow(cells);
        Term* const start = top_;
        top_ += cells;
        return start;
    }
    Term variable() {
        Term* const cell = allocate(1);
        return *cell = Term::variable(cell);
    }
    /// `count` fresh variables in a row.
    std::span<Term> variables(std::size_t count) {
        const std::span cells(allocate(count), count);
        for (Term& cell : cells) cell = Term::variable(&cell);
        return cells;
    }
    /// With no arguments, the atom.
    Term compound(Atom name, std::span<const Term> args);
    Term compound(Atom name, std::initializer_list<Term> args) {
        return compound(name, std::span(args.begin(), args.size()));
    }
    Term list(std::span<const Term> items, Term tail = known("[]"));
    Term integer(std::int64_t value);
    Term real(double value);
    Term string(std::string_view text);

    // Of a heap only.
    Term* base() const { return base_; }
    Term* top() const { return top_; }
    /// Frees every cell from `top` on.
    void release(Term* top) { top_ = top; }
    std::size_t used_bytes() const {
        return static_cast<std::size_t>(top_ - base()) * sizeof(Term);
    }
    std::size_t capacity_bytes() const { return capacity_ * sizeof(Term); }

private:
    struct Free {
        std::size_t bytes;
        void operator()(Term* block) const;
    };
    bool add_block(std::size_t cells);
    void grow(std::size_t cells);

    Term* base_ = nullptr;  ///< of the newest block
    Term* top_ = nullptr;
    Term* end_ = nullptr;
    std::size_t capacity_ = 0;  ///< in cells; 0 for an arena that grows
    std::vector<std::unique_ptr<Term, Free>> blocks_;
};

}  // namespace semrun
