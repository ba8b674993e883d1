#pragma once

#include "checker/replay/search.h"
#include "semrun/views/builders/notation.h"

namespace semrun {

class FocusingReplay;

/// One step of resolution in the user's program. A machine may take many steps for it.
struct Move {
    enum class Kind : std::uint8_t {
        resolution,  ///< by a clause, a side of a disjunction, or a built-in
        cut,
        subsearch,  ///< into `\+` or findall/3
        unseen,     ///< into a meta-variable, once/1 or the like: the query reads as it did
    };

    Kind kind;
    std::size_t depth;  ///< how many moves are before it on its branch
    Term goal;
    std::string rule;
    std::vector<Term> subgoals = {};
    Unifier::Mark before = {};
    const Clause* clause = nullptr;
    std::size_t origin = 0;  ///< of a cut: the depth of the move that introduced it
    bool opaque = false;     ///< it stands for a whole OpaqueCall
};

/// A call that is shown as one step, while the machine is inside it.
struct OpaqueCall {
    StepNumber step;
    Term goal;
    FrameId stack;
    Unifier::Mark before;
};

/// A case of `backtrack`, or an all-solutions predicate, that an equation is yet to complete.
struct Awaited {
    Inference use;
    Unifier::Mark before;
};

/// A branch of the search, and where the story stood when it was saved.
struct Choice {
    Branch branch;
    std::size_t depth;
    std::optional<OpaqueCall> inside;
    std::optional<Awaited> groups;  ///< the bagof/3 or setof/3 whose later results it holds
};

/// Tells the steps of any of the four depth-first machines as moves, which are the same for all.
class Narrator {
public:
    explicit Narrator(const Subject& subject);

    /// After the replay has taken a step by this rule.
    std::optional<Move> hear(Rule rule);
    /// After the replay has accepted an answer, or someone else has changed its state.
    void catch_up();

    /// The choice that the last step went back to.
    const std::optional<Choice>& resumed() const { return resumed_; }
    /// The bindings as the last step found them, after any going back.
    const Unifier::Mark& before() const { return before_; }
    /// The bindings to show after a step. A unification that fails may leave others behind.
    Unifier::Mark standing(const std::optional<Move>& move) const {
        if (move || !at_dead_end()) return after_;
        return inside_ ? inside_->before : before_;
    }
    /// One for each branch of the search.
    const std::vector<Choice>& choices() const { return choices_; }
    const std::optional<OpaqueCall>& inside() const { return inside_; }
    std::size_t depth() const { return moves_.size(); }

    /// Whether nothing is left of the present goal.
    bool solved() const;
    /// Whether the next step goes back, and not just within an opaque call.
    bool at_dead_end() const;

    /// What the branch says of the query's variables.
    std::string answer() {
        return notation.answer(search.query, search.variables.data(), search.differences.all());
    }
    /// The goal that a step by the rule dif⊥ was about.
    std::string violated() { return notation.violated(search.differences.all()); }

    Search& search;
    Notation notation;

private:
    bool blocked() const;
    bool is_among_groups() const { return awaited_ && awaited_->use.clause == nullptr; }
    bool goes_back(Rule rule) const;
    std::size_t choices_kept() const;
    void go_back();
    void enter_opaque_call(Rule rule);
    std::optional<Move> leave_opaque_call();
    std::optional<Move> move_of(Rule rule);
    std::optional<Move> alternative();
    Move use_of(const Inference& use, Term body, const Unifier::Mark& before);
    Move equation();
    Move cut() const;
    Move move(Move::Kind kind, std::string rule, std::vector<Term> subgoals = {}) const;

    const FocusingReplay* focusing_;  ///< null for A / S / F
    std::vector<StepNumber> moves_;   ///< of the present branch
    std::vector<Choice> choices_;
    std::optional<Choice> resumed_;
    std::optional<OpaqueCall> inside_;
    Unifier::Mark before_ = {}, after_ = {};
    std::size_t inferences_ = 0;
    bool was_blocked_ = false;
    std::optional<Awaited> awaited_;
};

}  // namespace semrun
