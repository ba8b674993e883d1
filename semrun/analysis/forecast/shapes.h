#pragma once

#include <deque>

#include "semantics/terms/term_table.h"
#include "semrun/analysis/forecast/scene.h"

namespace semrun::forecast {

/// A term of a scene with its sorts, up to the names of variables.
enum class Shape : std::uint32_t {};

/// Which shapes count as alike, and may be joined: those that are the same down to some depth. The
/// arguments of a goal have depth 1.
struct Likeness {
    int depth;
    int counter_depth;  ///< down to which all integers are alike
};

/// Keeps one copy of each shape, and counts the work that is done with them.
class Shapes {
public:
    enum class Bounds : std::uint8_t { hull, widened };

    Shape freeze(Term term, const Scene& scene);
    /// With variables that are new to the scene.
    Term thaw(Shape shape, Scene& scene);

    /// A shape that stands for all that the two do, and keeps what they have in common down to `depth`.
    Shape join(Shape earlier, Shape later, Bounds bounds, int depth = 200);
    /// With any terms for its chains, and for what is not ground at that depth.
    Shape outline(Shape shape, int depth);
    /// The same for shapes that are alike.
    std::uint64_t likeness_key(Shape shape, const Likeness& likeness) const;
    /// The number of its subterms, up to some thousands.
    std::size_t size(Shape shape) const;

    std::uint64_t work() const { return terms_.work() + work_; }
    /// From here on, Unforeseeable is thrown after so much more work.
    void allow(std::uint64_t more) { last_work_ = work() + more; }
    void charge(std::uint64_t amount);

private:
    struct Entry {
        Term term;
        std::vector<Sort> sorts;  ///< of its variables, in order of first appearance
    };
    const Entry& entry(Shape shape) const { return entries_[static_cast<std::size_t>(shape)]; }

    TermTable terms_{std::size_t{16} << 20U};
    std::deque<Entry> entries_;
    std::unordered_map<Term, std::vector<Shape>, TermHash> by_term_;
    std::uint64_t work_ = 0;
    std::uint64_t last_work_ = 0;
};

}  // namespace semrun::forecast
