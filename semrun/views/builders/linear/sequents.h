#pragma once

#include "checker/linear/replay.h"
#include "semrun/views/builders/notation.h"

namespace semrun::linear {

/// The start of a list of formulas, as much as is shown of it.
struct Listing {
    std::vector<Formula> shown;
    std::size_t more = 0;
};

/// An open premise of the machine. It is good as long as the replay stays on its branch.
struct Situation {
    Listing gamma, delta;
    Listing pending;
    std::optional<Formula> focus;
    std::optional<Formula> goal;  ///< none once the premise is proved
};

/// Writes the sequents of a run on the linear machine.
class Sequents {
public:
    explicit Sequents(const Subject& subject);
    /// Of another branch than the replay's, with its own copy of the query.
    Sequents(const Subject& subject, const Branch& branch, const Formula& query);

    /// After the replay has taken a step: names what it brought in.
    void hear(const Step& step);
    /// Names the variables and constants of a step of the proof.
    void meet(const SequentStep& step);

    void meet(const Clause& clause, const Term* instance);
    void meet_constant(const Term* cell);
    /// Backtracking has freed the heap from `top` on.
    void forget_from(const Term* top);

    Situation situation() const;
    Listing resources() const;
    void add(Listing& listing, const Formula& formula) const;

    std::string text(const Formula& formula);
    /// `·` for none.
    std::string text(const Listing& listing);
    /// `Γ` stands for the program's clauses, and is followed by what was assumed under `!`.
    std::string gamma(const Listing& assumed);
    /// What follows the contexts: `[D] → P`, `A, B → G` or `→ G`, with `arrow` for →; `□` once it is proved.
    std::string rest(const Situation& situation, std::string_view arrow);
    /// `Γ; Δ → G`, with Ω or the focus if there is one.
    std::string text(const Situation& situation);

    /// Of the step that the replay has just taken.
    std::string rule(const Step& step) const;
    /// The resource that it has used up.
    std::optional<Formula> used_up(const Step& step) const;
    /// What it has bound.
    std::string bindings() { return bindings(replay.before()); }
    std::string bindings(const Unifier::Mark& since);
    std::string answer() { return notation.answer(query_, values_.data()); }

    LinearReplay& replay;
    Notation notation;

private:
    std::string name(Term variable);
    WriteOptions options(int priority, Notation::Slots slots = {});
    std::string term(Term term);

    const Branch& branch_;
    const Clause& query_;
    std::span<const Term> values_;
    Existentials existentials_;  ///< of patterns, which backtracking does not free
    std::map<const Term*, std::string> quantified_;  ///< in the query
    std::map<const Term*, std::string> constants_;
};

}  // namespace semrun::linear
