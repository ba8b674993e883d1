#pragma once

#include <vector>

#include "machines/shared/resolution.h"

namespace semrun {

/// One garbage collection: mark what the roots reach, then slide it down. Sliding keeps the order of
/// cells, on which marks and the standard order of variables rest.
class Collector {
public:
    explicit Collector(Bindings& bindings);

    /// A root, which `compact` will update.
    void keep(Term& root);
    void keep(Closure& root) {
        keep(root.term);
        keep(root.values);
    }
    /// The marks of all alternatives, oldest first.
    void keep(Mark& mark) { marks_.push_back(&mark); }
    void compact();

private:
    bool on_heap(Term term) const;
    bool live(const Term* cell) const;
    void reach(Term* cell);
    Term* moved(const Term* cell) const;
    Term moved(Term term) const;
    void compact_trail();

    Bindings& bindings_;
    Term* base_;
    Term* top_;
    std::vector<std::uint64_t> live_;      ///< a bit a cell
    std::vector<std::size_t> live_below_;  ///< for each word of `live_`
    std::vector<Term> pending_;
    std::vector<Term*> roots_;
    std::vector<Mark*> marks_;
};

}  // namespace semrun
