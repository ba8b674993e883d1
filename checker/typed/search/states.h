#pragma once

#include <vector>

#include "checker/typed/search/walk.h"

// A search's state as the terms that a student writes for it.
namespace semrun::typed {

/// A / S, or one B ∧ S of F. Each case of a goal has variables of its own, and so stands apart.
struct Continuation {
    std::vector<Term> disjuncts;
    Term stack;
};

// These are good under the bindings that the state has or the branch was saved with.
Continuation present_of(Walk& walk, Arena& arena, Effort& effort);
Continuation alternative_of(Walk& walk, std::size_t branch, Arena& arena, Effort& effort);
/// The branches that F shows, newest first.
std::vector<std::size_t> shown_branches(const Walk& walk, Effort& effort);

/// The goals of a conjunction, without `true` and without call/1 around any.
std::vector<Term> goals_of(Term conjunction, Effort& effort);
/// The query that a goal and a stack stand for in a tree.
Term resolvent_of(const Search& search, Term goal, FrameId stack, Arena& arena, Effort& effort);

}  // namespace semrun::typed
