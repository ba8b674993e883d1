#pragma once

#include "checker/guide/guide.h"

namespace semrun {

/// Holds the steps of `prolog` to those of the kernel for "no", one for one, so that replay need not
/// unify a third time. It has no terms, only the step numbers that a cut's claim is about. It needs no
/// trust, and never rejects: what it cannot confirm is for PrologReplay to judge.
class Lockstep {
public:
    enum class Finding : std::uint8_t {
        dictated,     ///< it is the step that the rules admit
        reported,     ///< the same, with a result that the kernel took on the machine's word
        unconfirmed,  ///< it is wrong, or has no twin among the kernel's; this is of no more use
    };

    /// The database is as written.
    Lockstep(const Program& program, Guide& guide)
        : program_(program), guide_(guide), kernel_(guide.kernel) {}

    Finding follow(const Step& claimed);
    /// Whether the steps so far lead to an answer. If so, the kernel has it.
    bool comes_to_answer();
    /// Whether they leave no alternative. If so, the kernel is finished.
    bool comes_to_end();

    /// How many it has confirmed.
    std::uint64_t steps() const { return steps_; }

private:
    using Index = SearchKernel::Index;
    using Status = SearchKernel::Status;
    using Taken = std::optional<Rule>;

    /// A branch of the kernel's that is in F too. The others are set aside or closed.
    struct Alternative {
        Index branch;
        StepNumber saved_at;
        StepNumber origin;
    };

    // Each has the kernel take the machine's next step, and names its rule.
    Taken advance(const Step& claimed);
    Taken by_meaning(const Procedure* procedure, const Step& claimed);
    Taken atom(Rule rule, Index height, const Step& claimed);
    Taken truth_or_marker(const Step& claimed);
    Taken falsehood(const Step& claimed);
    Taken function(Index height, const Step& claimed);
    Taken reported(Meaning meaning, const Step& claimed);
    Taken cut(Rule rule, StepNumber origin, const Step& claimed);
    Taken condition(Term if_then);
    Taken sub_search(Rule rule);
    Taken call(Rule rule);
    Taken test(Rule holds, Rule fails);

    /// False if the kernel wants a word.
    bool step();
    Index resume();
    void note_alternative(Index height);
    void note_frame(Index frame, StepNumber origin);
    Index height() const { return static_cast<Index>(kernel_.branches().size()); }
    bool has_failed() const { return !kernel_.goal().term; }
    StepNumber now() const { return StepNumber{steps_ + 1}; }

    const Program& program_;
    Guide& guide_;
    SearchKernel& kernel_;
    std::uint64_t steps_ = 0;
    Finding finding_ = Finding::dictated;   ///< on the present step, if it is right
    StepNumber origin_ = StepNumber::none;  ///< of A: its cuts drop what was saved from then on
    std::vector<StepNumber> origins_;       ///< the same for each of the kernel's frames
    std::vector<Alternative> alternatives_;
    bool retrying_ = false;  ///< the machine has gone back to a function, and the kernel not yet
};

}  // namespace semrun
