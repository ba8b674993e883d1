#pragma once

#include "checker/refutation/functions.h"
#include "checker/refutation/word.h"
#include "semantics/derivation/derivation.h"
#include "semantics/derivation/step.h"

namespace semrun {

/// What the rule for built-ins makes of a goal.
struct BuiltinStep {
    Term next = {};  ///< the goal that is left; none if it fails
    Sequel sequel = Sequel::none;
    Standing standing = Standing::fact;
    /// If it may have another solution: where to go on from, and the bindings to go on with.
    Term progress = {};
    Unifier::Mark before = {};
    /// What the kernel will want to hear, where the order of variables has decided.
    std::optional<Word> word = {};
};

/// Replays the built-ins that every machine has, and the conditionals on tests that the library's list
/// predicates are made of. Each function throws PrologError or Rejection.
class BuiltinReplay {
public:
    BuiltinReplay(const Program& program, Unifier& unifier, Differences& differences)
        : program_(program), unifier_(unifier), differences_(differences) {}

    /// `claimed` decides only what depends on a machine's order of variables.
    BuiltinStep take(Term goal, Term progress, const Step& claimed);

private:
    BuiltinStep function(Term goal, Term progress, const Step& claimed);
    BuiltinStep conditional(Term goal, const Step& claimed);
    bool test(Term goal, const Step& claimed, std::optional<Word>& word);

    const Program& program_;
    Unifier& unifier_;
    Differences& differences_;
};

}  // namespace semrun
