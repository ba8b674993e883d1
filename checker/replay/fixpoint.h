#pragma once

#include "checker/kernel/kernel.h"
#include "checker/refutation/closure.h"
#include "checker/replay/replay.h"
#include "checker/theorems/consequence.h"

namespace semrun {

/// Replays I / J. Each consequence becomes a lemma of the kernel. A `stage` is taken at its word that
/// nothing is left, as no verdict rests on that: at the end, the set is checked to be closed.
class FixpointReplay final : public Replay {
public:
    /// An atom of I or J, or an answer.
    struct Derived {
        Term atom;
        Reason reason;
        std::vector<std::uint32_t> premises;  ///< the choices that are atoms, numbered from 1
    };

    FixpointReplay(const Program& program, const Start& start, const CheckSettings& settings);

    void step(const Step& step) override;
    /// In full, with no lemmas. The uses of one ground atom share its proof; those of an atom with
    /// variables cannot, so this may throw OutOfMemory.
    const Proof* proof() override;

    const std::vector<Derived>& atoms() const { return atoms_; }
    /// The last instance of the query that was found to hold.
    const std::optional<Derived>& last_answer() const { return answer_; }

private:
    Warrant warrant_answer(Term claimed) override;
    std::optional<Warrant> warrant_end() override;
    void consequence(const Step& step);
    void stage();
    void collect(const Step& step);
    const Clause& clause_named(Term indicator, ClauseNumber number) const;
    Derived derive(const Clause& clause, Term choices, Proof& proof);
    void keep_to_budget() const;

    const Program& program_;
    const Clause& query_;
    Unifier unifier_;
    const Unifier::Mark empty_ = unifier_.mark();
    Kernel kernel_;
    TermTable terms_;
    ClosedSet set_{program_, query_, terms_};
    std::vector<Derived> atoms_;  ///< I, and after it J; the kernel's lemmas are in the same order
    std::size_t staged_ = 0;      ///< the size of I
    std::optional<Derived> answer_;
    std::uint64_t steps_ = 0;
    std::optional<Proof> due_;  ///< of the answer that comes next, from lemmas
    Proof proof_;
};

}  // namespace semrun
