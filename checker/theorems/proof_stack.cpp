#include "checker/theorems/proof_stack.h"

#include "checker/kernel/kernel.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

ProofRule axiom_for(Meaning meaning) {
    switch (meaning) {
        case Meaning::equality: return ProofRule::equality;
        case Meaning::comparison: return ProofRule::arithmetic;
        case Meaning::disequality: return ProofRule::refuted;
        case Meaning::output: return ProofRule::neutral;
        default: return ProofRule::fact;
    }
}

}  // namespace

void ProofStack::apply_builtin(const Inference& use, const Program& program, Arena& arena) {
    const Term goal = use.goal;
    switch (use.sequel) {
        case Sequel::none: {
            const Meaning meaning = program.meaning_of(goal);
            // Arithmetic is a built-in only where it is a matter of chance.
            return apply(is_pure(meaning) ? ProofRule::assumed : axiom_for(meaning), goal);
        }
        case Sequel::grammar_body:
            // A variable in the body may have been bound since, and then it translates otherwise.
            if (is_translation(proof_[stack_.back()].conclusion, goal, program, arena))
                return apply(ProofRule::call, goal);
            pop();
            return apply(ProofRule::fact, goal);
        case Sequel::then_branch:
            apply_tests(goal.arg(0).arg(0), program);
            return apply(ProofRule::then_branch, goal);
        case Sequel::else_branch: break;
    }
    const Atom no = program.original(known("\\+", 1)).name();
    apply(ProofRule::refuted, arena.compound(no, {goal.arg(0).arg(0)}));
    apply(ProofRule::else_branch, goal);
}

void ProofStack::apply_tests(Term condition, const Program& program) {
    std::vector<Term> conjunctions;
    for (; condition.is(known(",", 2)); condition = condition.arg(1))
        conjunctions.push_back(condition);
    apply(axiom_for(program.meaning_of(condition)), condition);
    for (auto whole = conjunctions.rbegin(); whole != conjunctions.rend(); ++whole) {
        const Term test = whole->arg(0);
        const ProofId first =
            proof_.add({.rule = axiom_for(program.meaning_of(test)), .conclusion = test});
        stack_.push_back(proof_.add({ProofRule::conjunction, {}, *whole, {first, pop()}}));
    }
}

}  // namespace semrun
