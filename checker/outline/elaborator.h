#pragma once

#include "checker/guide/meter.h"
#include "checker/outline/outline.h"
#include "checker/outline/rule_names.h"
#include "checker/refutation/clause_finder.h"
#include "checker/verdict/findings.h"

namespace semrun {

/// Makes steps for the kernel out of the lines of an outline. It finds the clause and the substitution
/// by matching, so the outline's variables are never instantiated. It needs no trust.
class Elaborator {
public:
    Elaborator(const Outline& outline, const Standard& standard);

    /// Takes the lines in order. If one is wrong, says why. Throws Complaint if it cannot be judged.
    std::optional<std::string> add(const OutlineLine& line);
    /// In place of `add`, for a line that need not be judged.
    void pass_over(const OutlineLine& line);

    const Proof& proof() const { return proof_; }
    ProofId step_of(std::size_t line) const { return steps_[line]; }
    Arena& arena() { return unifier_.heap; }
    std::string spell(Term term) const;

private:
    /// How the premises that are needed fit those that stand there.
    struct Fit {
        std::size_t goals_met = 0;
        std::string problem = {};  ///< empty if they do
        /// The step for each goal; none for `true` or a cut that was left out.
        std::vector<std::optional<ProofId>> steps = {};
        /// The line that has the missing premise, but is not indented.
        const OutlineLine* unindented = nullptr;
    };
    /// A way to conclude a line.
    struct Reading {
        ProofRule rule;
        std::vector<Term> premises;
    };

    ProofId justify(const OutlineLine& line);
    ProofId by_clause(const OutlineLine& line);
    ProofId by_grammar(const OutlineLine& line);
    ProofId by_database(const OutlineLine& line);
    [[noreturn]] void reject_head(const OutlineLine& line);
    ProofId by_first_reading(const OutlineLine& line, const std::vector<Reading>& readings);
    std::vector<Reading> readings(const OutlineLine& line, Meaning meaning);
    void afford_arithmetic(const OutlineLine& line);
    ProofId leaf(const OutlineLine& line, Meaning meaning);

    Fit fit(const OutlineLine& line, const std::vector<Term>& goals, const Clause* clause,
            std::vector<Term>& values);
    [[noreturn]] static void blame_indentation(const OutlineLine& premise);
    Term as_it_ran(Term goal, const OutlineLine& line);
    ProofId conjoin(Term goal, std::span<const std::optional<ProofId>>& steps);
    std::string spell(Term pattern, const Clause* clause, const std::vector<Term>& values);

    const Outline& outline_;
    const Program& program_;
    Unifier unifier_;
    ClauseFinder clauses_{program_, unifier_};
    Meter meter_;
    std::uint64_t units_;  ///< of work, for arithmetic
    RuleNames names_{program_};
    Proof proof_;
    std::vector<ProofId> steps_;  ///< by line
};

}  // namespace semrun
