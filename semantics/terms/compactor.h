#pragma once

#include <vector>

#include "semantics/terms/arena.h"

namespace semrun {

/// A state of a heap and its trail that can be come back to.
struct Mark {
    Term* heap;
    std::size_t trail;
};

/// One garbage collection: mark what the roots reach, then slide it down. Sliding keeps the order of
/// cells, on which marks and the standard order of variables rest. Each root is named once.
class Compactor {
public:
    /// `trail` has the cells that going back to a mark will reset.
    Compactor(Arena& heap, std::vector<Term*>& trail);

    /// A root, which `compact` will update.
    void keep(Term& root);
    /// So many cells in a row, which stay so.
    void keep(const Term*& row, std::size_t count);
    /// All marks, oldest first.
    void keep(Mark& mark) { marks_.push_back(&mark); }
    void compact();
    /// After `compact`: where a place on the heap has come to.
    Term* moved(const Term* cell) const;

private:
    bool on_heap(Term term) const;
    bool live(const Term* cell) const;
    void reach(Term* cell);
    void trace(Term root);
    Term moved(Term term) const;
    void compact_trail();

    Arena& heap_;
    std::vector<Term*>& trail_;
    Term* base_;
    Term* top_;
    std::vector<std::uint64_t> live_;      ///< a bit a cell
    std::vector<std::size_t> live_below_;  ///< for each word of `live_`
    std::vector<Term> pending_;
    std::vector<Term*> roots_;
    std::vector<const Term**> rows_;
    std::vector<Mark*> marks_;
};

}  // namespace semrun
