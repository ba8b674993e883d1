#pragma once

#include "semrun/views/builders/narrator.h"

// The queries that stand in the nodes of a Prolog tree.
namespace semrun {

/// The goal and those of the stack, up to the end of the sub-search that they are in. `□` for none.
/// The goal that is selected is highlighted.
Label resolvent(const Search& search, Notation& notation, Term goal, FrameId stack);
/// The same, from the frames that belong to the present search, the top one first.
Label resolvent(Notation& notation, Selection selection, Term goal, std::span<const Frame> stack);

/// The children that a choice would give its node. They are at most a dozen, and then one for the rest.
std::vector<Tree::Node> foresee(Narrator& narrator, const Choice& choice);

}  // namespace semrun
