#include "checker/refutation/arithmetic.h"

#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/errors.h"

namespace semrun {

bool arithmetic_holds(Term goal, const Program& program, Unifier& unifier) {
    Arena& heap = unifier.heap;
    const Procedure& relation = *program.find(goal.functor());
    if (relation.meaning == Meaning::evaluation)
        return unifier.unify(goal.arg(0), evaluate(goal.arg(1), program, heap));
    const Term left = evaluate(goal.arg(0), program, heap);
    return compare_numbers(relation.own_name, left, evaluate(goal.arg(1), program, heap));
}

std::optional<bool> try_arithmetic(Term goal, const Program& program, Unifier& unifier) {
    try {
        return arithmetic_holds(goal, program, unifier);
    } catch (const PrologError&) {
        return std::nullopt;
    } catch (const NeedsChance&) {
        return std::nullopt;
    }
}

bool settle_arithmetic(std::vector<Term>& goals, const Program& program, Unifier& unifier) {
    bool all_hold = true;
    const auto solve = [&](Term goal) {
        const std::optional<bool> holds = try_arithmetic(goal, program, unifier);
        all_hold = all_hold && holds.value_or(true);
        return holds.has_value();
    };
    for (std::size_t solved = 1; all_hold && solved > 0;) solved = std::erase_if(goals, solve);
    return all_hold;
}

}  // namespace semrun
