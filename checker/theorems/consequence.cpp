#include "checker/theorems/consequence.h"

#include "checker/refutation/arithmetic.h"
#include "checker/verdict/verdict.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/rename.h"

namespace semrun {
namespace {

/// A part of the body, and the rule that proves it. A `lemma` is the atom with that number.
struct Part {
    ProofRule rule;
    Term goal;
    std::uint32_t number = 0;
};

/// The parts that the choices select, each before its operands.
std::vector<Part> take_apart(Term body, std::span<const std::uint32_t> choices,
                             const Program& program) {
    const auto choice = [&] {
        if (choices.empty()) throw Rejection{"it gives too few premises"};
        const std::uint32_t first = choices.front();
        choices = choices.subspan(1);
        return first;
    };
    std::vector<Part> parts;
    for (std::vector<Term> pending{body}; !pending.empty();) {
        const Term goal = pending.back();
        pending.pop_back();
        if (!goal.is_callable()) throw Rejection{"the clause is not pure"};
        const Procedure* const procedure = program.find(goal.functor());
        Part part{ProofRule::truth, goal};
        switch (procedure != nullptr ? procedure->meaning : Meaning::clauses) {
            case Meaning::truth: break;
            case Meaning::clauses: part = {ProofRule::lemma, goal, choice()}; break;
            case Meaning::equality: part.rule = ProofRule::equality; break;
            case Meaning::evaluation:
            case Meaning::comparison: part.rule = ProofRule::arithmetic; break;
            case Meaning::function:
            case Meaning::difference: part.rule = ProofRule::fact; break;
            case Meaning::disequality: part.rule = ProofRule::refuted; break;
            case Meaning::conjunction:
                part.rule = ProofRule::conjunction;
                pending.insert(pending.end(), {goal.arg(1), goal.arg(0)});
                break;
            case Meaning::existential:
                part.rule = ProofRule::existential;
                pending.push_back(goal.arg(1));
                break;
            case Meaning::disjunction: {
                const std::uint32_t side = choice();
                if (side != 1 && side != 2) throw Rejection{"a disjunction has sides 1 and 2"};
                part.rule = side == 1 ? ProofRule::left : ProofRule::right;
                pending.push_back(goal.arg(side - 1));
                break;
            }
            default: throw Rejection{"no rule of pure logic proves " + mention(goal, program)};
        }
        parts.push_back(part);
    }
    if (!choices.empty()) throw Rejection{"it gives too many premises"};
    return parts;
}

}  // namespace

Consequence derive_consequence(const Reason& reason, const Premises& premises, Proof& proof,
                               const Program& program, Unifier& unifier) {
    const Clause& clause = *reason.clause;
    const Term* const values = unifier.heap.variables(clause.slots()).data();
    const std::vector<Part> parts =
        take_apart(substitute(clause.body(), values, unifier.heap), reason.choices, program);
    const auto unify = [&](Term left, Term right) {
        if (unifier.unify(left, right)) return;
        throw Rejection{mention(left, program) + " does not unify with " + mention(right, program)};
    };
    std::vector<Term> solutions = list_parts(rename_apart(reason.solutions, unifier.heap)).items;
    std::vector<Term> sums;
    std::vector<ProofId> proved;
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
        if (part->rule == ProofRule::lemma) {
            const Consequence premise = premises(part->number);
            unify(part->goal, premise.head);
            proved.push_back(premise.proof);
            continue;
        }
        if (part->rule == ProofRule::equality) unify(part->goal.arg(0), part->goal.arg(1));
        if (part->rule == ProofRule::arithmetic) sums.insert(sums.begin(), part->goal);
        if (program.meaning_of(part->goal) == Meaning::function) {
            if (solutions.empty()) throw Rejection{"it gives too few premises"};
            unify(part->goal, solutions.back());
            solutions.pop_back();
        }
        ProofStep step{.rule = part->rule, .conclusion = part->goal};
        for (std::size_t i = 0; i < premise_count(step.rule); ++i, proved.pop_back())
            step.premises[i] = proved.back();
        proved.push_back(proof.add(step));
    }
    if (!solutions.empty()) throw Rejection{"it gives too many premises"};
    settle_arithmetic(sums, program, unifier);  // the kernel judges each
    const Term head = substitute(clause.head(), values, unifier.heap);
    if (clause.number == ClauseNumber::none) return {head, proved.back()};
    return {head, proof.add({ProofRule::clause, {}, head, {proved.back()}, &clause, values})};
}

}  // namespace semrun
