#include "checker/replay/depth_first.h"

#include <fmt/core.h>

#include "checker/kernel/kernel.h"
#include "checker/replay/complaints.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

bool uses_clause(Rule rule) {
    return rule == Rule::flc || rule == Rule::flcl || rule == Rule::atom || rule == Rule::redo;
}

}  // namespace

void DepthFirstReplay::step(const Step& step) {
    if (step.rule <= Rule::exhausted) throw Rejection{"a final state is not a step"};
    search_.now = StepNumber{static_cast<std::uint64_t>(search_.now) + 1};
    expect(step);
    if (!uses_clause(step.rule)) return;
    const Inference& used = search_.derivation.back();
    if (step.clause == used.clause->number) return;
    throw Rejection{fmt::format("it uses clause {}, but the next clause that unifies with {} is {}",
                                static_cast<std::uint32_t>(step.clause),
                                mention(used.goal, search_.program),
                                search_.program.rule_name(*used.clause))};
}

Rule DepthFirstReplay::walk_on() {
    search_.now = StepNumber{static_cast<std::uint64_t>(search_.now) + 1};
    search_.subject = search_.goal;
    return advance({});
}

Judgement DepthFirstReplay::answer(Term claimed) {
    expect({.rule = Rule::answer});
    const Term derived = search_.unifier.heap.compound(known("$record"), search_.variables);
    if (!is_variant(claimed, derived)) {
        const Term goal =
            substitute(search_.query.body(), search_.variables.data(), search_.unifier.heap);
        throw Rejection{"the answer is not the one that the steps derive, " +
                        mention(goal, search_.program)};
    }
    return prove();
}

Judgement DepthFirstReplay::prove() {
    const Program& program = search_.program;
    Arena& heap = search_.unifier.heap;
    proof_ = {};  // freed before the next is built
    proof_ = soundness();
    const auto result = Kernel(program, heap).check(proof_);
    if (const Flaw* const flaw = std::get_if<Flaw>(&result))
        throw rejection_of(*flaw, proof_, program);
    const Proved& proved = std::get<Proved>(result);
    if (!identical(proved.conclusion(),
                   substitute(search_.query.body(), search_.variables.data(), heap))) {
        throw Rejection{"what is proved is not the query under the answer"};
    }
    // A negation is `refuted` in the proof only if this replay saw its search fail without doubts.
    return judgement_of(proved, proof_, program);
}

std::optional<Judgement> DepthFirstReplay::exhausted() {
    expect({.rule = Rule::exhausted});
    return search_.conclude();
}

void DepthFirstReplay::expect(const Step& claimed) {
    search_.subject = search_.goal;
    try {
        const Rule right = advance(claimed);
        if (right != claimed.rule) reject_rule(claimed.rule, right);
    } catch (const PrologError& error) {
        reject_goal(fmt::format("raises an error ({})", error.what()));
    } catch (const NeedsChance&) {
        reject_goal("is a matter of chance");
    }
}

void DepthFirstReplay::reject_goal(std::string_view complaint) const {
    throw Rejection{fmt::format("{} {}", mention(search_.goal, search_.program), complaint)};
}

void DepthFirstReplay::reject_rule(Rule claimed, Rule right) const {
    std::string reason = fmt::format("{} is claimed, but what comes next is {}",
                                     describe(claimed, machine_), describe(right, machine_));
    if (uses_clause(right)) {
        reason += " with " + search_.program.rule_name(*search_.derivation.back().clause);
    }
    if (right > Rule::exhausted) reason += ", at " + mention(search_.subject, search_.program);
    const bool claims_unifier =
        claimed == Rule::equal || claimed == Rule::equal_right || uses_clause(claimed);
    if (claims_unifier && search_.program.flags.occurs_check == OccursCheck::off) {
        reason += " (the checker's unification has the occurs check, and makes no cyclic terms)";
    }
    throw Rejection{reason};
}

}  // namespace semrun
