#pragma once

#include <vector>

#include "machines/shared/world.h"

namespace semrun {

/// Gives what runs have asserted, retracted and stored to the world of a program that was loaded from
/// the same texts and one more. The two have the same symbols.
class HandOver {
public:
    explicit HandOver(World& old);

    /// Hands over what the program has room for so far. A predicate starts anew if the text that gave it
    /// clauses was replaced, or if it is now static.
    void to(World& world);
    /// The predicates whose asserted clauses have not been handed over.
    std::vector<Functor> left_behind() const;

private:
    bool hand_over(const Procedure& old, World& world);

    World& old_;
    std::vector<const Procedure*> waiting_;
    bool has_begun_ = false;
};

}  // namespace semrun
