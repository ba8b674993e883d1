#pragma once

#include <deque>

#include "checker/replay/lockstep.h"
#include "checker/replay/prolog.h"

namespace semrun {

/// Judges as PrologReplay does, but leaves its search at the start for as long as a Lockstep confirms
/// each step. At the first that it does not, the search catches up, and takes over for good. The rules
/// dictate nearly all steps, so it needs a record of only those that reported something.
class LazyReplay final : public PrologReplay {
public:
    /// Whether verdicts are all that is wanted, and the clauses are those of the text.
    static bool suits(const CheckSettings& settings);

    LazyReplay(const Program& program, const Start& start, const CheckSettings& settings);

    void step(const Step& step) override;
    Search* search() override;

    bool is_in_lockstep() const { return lockstep_.has_value(); }

private:
    struct Report {
        std::uint64_t steps_before;
        Rule rule;
        bool more;
        std::optional<StoredTerm> result;
    };

    Warrant warrant_answer(Term claimed) override;
    std::optional<Warrant> warrant_end() override;
    void record(const Step& step);
    void catch_up();
    Rule take_again(std::uint64_t steps_before);

    std::optional<Lockstep> lockstep_;  ///< only while there is a guide
    std::uint64_t answers_in_lockstep_ = 0;
    std::deque<Report> reports_;
    std::size_t bytes_of_reports_ = 0;
};

}  // namespace semrun
