#pragma once

#include "checker/refutation/clause_finder.h"
#include "checker/replay/builtins.h"
#include "checker/verdict/settings.h"
#include "checker/verdict/verdict.h"
#include "semantics/derivation/derivation.h"

namespace semrun {

enum class FrameId : std::uint32_t { none };

/// An entry of the goal stack.
struct Frame {
    enum class Kind : std::uint8_t { goal, commit, soft_commit, refute, handle, collect };

    Kind kind = Kind::goal;
    FrameId next = FrameId::none;
    Term goal = {};  ///< for a marker, the goal that put it there
    /// A cut in the goal drops what was saved by this step and later. A marker was put by this step.
    StepNumber origin = StepNumber::none;
};

/// A branch of the search that is still to be followed.
struct Branch {
    enum class Kind : std::uint8_t {
        disjunct,   ///< the right side of `goal`
        clauses,    ///< `goal` by `clause` and those after it
        otherwise,  ///< the else-branch of `goal`
        negation,   ///< what follows `goal` if that is refuted
        retry,      ///< a further solution of a built-in or of the changed database
        collected,  ///< what follows the findall/3 `goal`
        spent,      ///< none: the state in which a catch/3 was called, or a dropped else-branch
    };
    /// Where to come back to.
    struct Place {
        Unifier::Mark bindings;
        std::size_t derivation;
        std::size_t frames;
        FrameId stack;
        StepNumber origin;
        std::size_t differences;
        std::size_t doubts;
    };

    Kind kind;
    StepNumber saved_at;
    Term goal;
    const Clause* clause;
    Place place;
    Term progress = {};  ///< of a function
};

/// Replay's account of a depth-first search: where it stands, how it came there, and every branch that
/// the machine has yet to follow. Views are drawn from it, and no verdict rests on it.
class Search {
public:
    Search(const Program& text, const Start& start, const CheckSettings& settings);

    const Procedure* procedure() const { return program.find(goal.functor()); }
    Meaning meaning() const {
        const Procedure* const found = procedure();
        return found != nullptr ? found->meaning : Meaning::clauses;
    }

    void push(Term pushed, Frame::Kind kind = Frame::Kind::goal);
    Frame pop();
    const Frame& frame(FrameId id) const { return frames_[static_cast<std::size_t>(id)]; }
    /// Goes on with the side of the conjunction that is selected, and pushes the other.
    void split_conjunction();

    /// Saves a branch of the present goal.
    void save(Branch::Kind kind) { save(kind, nullptr, unifier.mark()); }
    void save(Branch::Kind kind, const Clause* clause, const Unifier::Mark& bindings);
    /// Removes the newest branch, and goes back to its goal.
    Branch resume();

    /// Adds a step about the present goal to the derivation.
    Rule note(Rule rule, Support support = Support::logic) {
        return recall == Recall::state ? rule : note({rule, support, goal});
    }
    [[gnu::always_inline]] Rule note(const Inference& inference) {
        if (recall == Recall::state) derivation.clear();
        if (derivation.size() == derivation.capacity()) [[unlikely]]
            grow();
        derivation.emplace_back(inference.rule, inference.support, inference.goal, inference.clause,
                                inference.instance, inference.sequel);
        return inference.rule;
    }
    /// Goes on with the body of a clause, and saves the next clause as a branch.
    Rule enter(Rule rule, const ClauseUse& use);

    /// Whether the goal, an `is` or a comparison, holds. Throws as `evaluate` does.
    bool solve_arithmetic();

    /// Takes the rule for built-ins, and saves any later solutions as a branch. The goal is left as it is.
    BuiltinStep solve_builtin(const Step& claimed);
    /// The query's head as it stands, with the dif/2 goals that are open.
    Term answer();

    /// Frees the terms that neither it nor `name_others` gives to the Compactor, and moves the rest.
    void collect_garbage(const std::function<void(Compactor&)>& name_others);

    const Program& program;
    const Clause& query;
    const Selection selection;
    const Recall recall;
    Unifier unifier;
    ClauseFinder clauses{program, unifier};
    /// The query's variables, by slot.
    std::span<Term> variables;

    StepNumber now = StepNumber::none;  ///< the step that is being taken, or was last
    Term subject;  ///< the goal that it is about: after going back, that of the branch
    Term goal;
    StepNumber origin = StepNumber::none;  ///< as in Frame
    FrameId stack = FrameId::none;
    std::vector<Branch> branches;  ///< oldest first
    /// Of the present branch. With Recall::state, only the last Inference that was noted whole.
    Derivation derivation;
    Differences differences{unifier};
    Term progress;  ///< set while a function is being tried again
    /// How often the search has dropped or assumed something. A sub-search that fails and leaves this
    /// as it was is plainly a refutation.
    std::size_t doubts = 0;

private:
    void grow();

    std::vector<Frame> frames_{Frame{}};
};

}  // namespace semrun
