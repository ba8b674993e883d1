#include "checker/outline/timing.h"

#include <algorithm>

#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// The arguments that a goal looks at, without those that it gives values.
std::span<const Term> inputs_of(Term goal, const Program& program) {
    const Procedure& procedure = *program.find(goal.functor());
    const std::string_view name = program.symbols.name(procedure.own_name);
    const std::span<const Term> all = goal.args();
    if (procedure.meaning == Meaning::findall) return all.first(2);
    if (name == "compare") return all.subspan(1);
    return procedure.meaning == Meaning::function && name.ends_with("sort")
               ? all.first(all.size() - 1)
               : all;
}

/// Runs a proof from left to right, with no more bindings than its rules make.
class Rerun {
public:
    Rerun(const Proof& proof, const Program& program, std::size_t memory)
        : proof_(proof), program_(program), unifier_(memory) {}

    std::vector<ProofId> run(const Claim& claim, const std::vector<ProofId>& lapsed) {
        std::vector<ProofId> found;
        Arena& heap = unifier_.heap;
        pending_ = {{claim.query ? claim.query->stored().instantiate(heap).arg(1) : heap.variable(),
                     claim.step}};
        // Steps that are shared could make it take far longer than the proof is long.
        for (std::size_t left = 4 * proof_.steps.size() + 10'000; !pending_.empty() && left > 0;
             --left) {
            const auto [place, id] = pending_.back();
            pending_.pop_back();
            const Term end = proof_[id].conclusion.deref();
            const Term goal = place.deref().is(end.functor())
                                  ? place.deref()
                                  : heap.compound(end.name(), heap.variables(end.arity()));
            if (!std::ranges::binary_search(lapsed, id)) {
                take(goal, proof_[id]);
            } else if (is_variant(heap.list(inputs_of(goal, program_)),
                                  heap.list(inputs_of(end, program_)))) {
                found.push_back(id);
            }
        }
        return found;
    }

private:
    void take(Term goal, const ProofStep& step) {
        Arena& heap = unifier_.heap;
        std::array parts{heap.variable(), heap.variable()};
        const Term if_then = goal.is(known(";", 2)) ? goal.arg(0) : goal;
        switch (step.rule) {
            using enum ProofRule;
            case conjunction: parts = {goal.arg(0), goal.arg(1)}; break;
            case left: parts[0] = goal.arg(0); break;
            case right:
            case existential: parts[0] = goal.arg(1); break;
            case call: parts[0] = goal.arity() == 1 ? goal.arg(0) : parts[0]; break;
            case equality: unifier_.unify(goal.arg(0), goal.arg(1)); break;
            case arithmetic:
                if (goal.arg(0).is_variable())
                    unifier_.unify(goal.arg(0), copy_term(step.conclusion.deref().arg(0), heap));
                break;
            case clause:
                if (const Term* const values = unifier_.unify_head(*step.clause, goal))
                    parts[0] = substitute(step.clause->body(), values, heap);
                break;
            case then_branch:
                if (if_then.is_compound()) parts = {if_then.arg(0), if_then.arg(1)};
                break;
            case else_branch:
                if (if_then.is_compound())
                    parts[0] = heap.compound(proof_[step.premises[0]].conclusion.deref().name(),
                                             {if_then.arg(0)});
                parts[1] = goal.arg(1);
                break;
            default: break;
        }
        for (std::size_t i = premise_count(step.rule); i-- > 0;)
            pending_.emplace_back(parts.at(i), step.premises.at(i));
    }

    const Proof& proof_;
    const Program& program_;
    Unifier unifier_;
    std::vector<std::pair<Term, ProofId>> pending_;
};

}  // namespace

std::vector<ProofId> bound_in_time(const Proof& proof, const Claim& claim,
                                   const std::vector<ProofId>& lapsed, const Program& program,
                                   std::size_t memory) {
    return lapsed.empty() ? lapsed : Rerun(proof, program, memory).run(claim, lapsed);
}

}  // namespace semrun
