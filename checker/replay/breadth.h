#pragma once

#include <deque>

#include "checker/guide/escort.h"
#include "checker/refutation/clause_finder.h"
#include "checker/replay/replay.h"

namespace semrun {

class BranchReplay;

/// Replays A / S / Q with a queue of its own, so that the search is over only when that is empty.
/// An answer's branch, taken alone, is a derivation of A / S / F, and Theorem 5.1 gives its proof. A
/// search that ends is finite, so the kernel for "no" can go through it depth first. Where no proofs
/// are wanted, that kernel also judges the answers, while they come in its order.
class BreadthReplay final : public Replay {
public:
    /// B ∧ S, with variables of its own.
    struct Branch {
        Term goal;
        Term stack;        ///< a list; no term, if the branch is known to fail at its first goal
        std::size_t turn;  ///< the last one that led to it, in `turns_`
        Differences differences;
        Term progress = {};  ///< of a built-in that has had a solution
    };

    /// Is told where each new variable comes from, so that a view can name it.
    class Witness {
    public:
        virtual ~Witness() = default;
        virtual void used(const Clause& clause, const Term* instance, Term body) = 0;
        virtual void copied(Term original, Term copy) = 0;
    };

    BreadthReplay(const Program& program, const Start& start, const CheckSettings& settings);
    ~BreadthReplay() override;

    void step(const Step& step) override;
    const Proof* proof() override;

    const Branch& present() const { return present_; }
    const std::deque<Branch>& queue() const { return queue_; }
    void show_to(Witness& witness) { witness_ = &witness; }
    /// Null if no verdict is wanted.
    Guide* guide() { return escort_ ? escort_->guide() : nullptr; }

private:
    friend class BranchReplay;
    /// A choice on the way from the query: the number of one of several clauses, 1 or 2 for the side of a ∨, or a
    /// built-in with its result where that is not the only one.
    struct Turn {
        std::size_t before;
        std::uint32_t choice;
        Term result = {};
    };

    Warrant warrant_answer(Term claimed) override;
    std::optional<Warrant> warrant_end() override;

    void expect(const Step& claimed);
    Rule advance(const Step& claimed);
    Rule go(Rule rule, Term goal);
    Rule conjunction();
    Rule truth();
    Rule disjunction();
    Rule falsehood();
    Rule builtin(const Step& claimed);
    Rule expand();
    Term resolve(Term atom, const Clause& clause);
    std::optional<StoredTerm> as_doomed(Term goal);
    Branch doomed_branch(const StoredTerm& doomed, Term goal, std::size_t turn);
    std::size_t turn(std::uint32_t choice);
    Branch heir(Term goal, std::size_t turn);
    Branch copy(Term goal, Term stack, std::size_t turn, Term progress = {});
    void collect_garbage();

    const Program& program_;
    Start start_;
    CheckSettings settings_;
    Unifier unifier_;
    ClauseFinder clauses_{program_, unifier_};
    Branch present_;
    std::deque<Branch> queue_;
    std::optional<Escort> escort_;
    std::uint64_t steps_ = 0;
    std::vector<Turn> turns_{Turn{}};
    std::unique_ptr<BranchReplay> answer_;
    Witness* witness_ = nullptr;
};

}  // namespace semrun
