#include "checker/replay/builtins.h"

#include "checker/refutation/arithmetic.h"
#include "checker/verdict/verdict.h"
#include "semantics/builtins/phrase.h"
#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

BuiltinStep holds_if(bool holds) { return {holds ? Term(known("true")) : Term()}; }

}  // namespace

BuiltinStep BuiltinReplay::take(Term goal, Term progress, const Step& claimed) {
    switch (program_.meaning_of(goal)) {
        case Meaning::function: return function(goal, progress, claimed);
        case Meaning::disjunction: return conditional(goal, claimed);
        case Meaning::output: return holds_if(true);
        case Meaning::difference: return holds_if(differences_.add(goal));
        case Meaning::disequality: return holds_if(!differences_.allow(goal.arg(0), goal.arg(1)));
        case Meaning::grammar:
            return {as_body(phrase_goal(goal, program_, unifier_.heap), unifier_.heap),
                    Sequel::grammar_body};
        default: throw Rejection{mention(goal, program_) + " is not a pure goal"};
    }
}

BuiltinStep BuiltinReplay::function(Term goal, Term progress, const Step& claimed) {
    const Unifier::Mark before = unifier_.mark();
    const WorkedOut own = work_out(goal, progress, program_, unifier_, differences_);
    BuiltinStep step = holds_if(own.holds);
    step.standing = own.standing;
    const bool claims_success =
        claimed.rule == Rule::builtin || claimed.rule == Rule::builtin_right;
    const bool is_machines = own.standing == Standing::unordered && claimed.rule > Rule::exhausted;
    if (!own.holds || is_machines) unifier_.undo(before);
    if (is_machines) {
        step.next = holds_if(claims_success).next;
        step.word = claims_success ? Word(Holds{claimed.term}) : Fails{};
    }
    // The first edition's steps have most results, which then have to be these.
    if (step.next && (is_machines || claimed.term) &&
        !take_result(goal, claimed.term, {}, program_, unifier_))
        throw Rejection{mention(goal, program_) + " is not what the result is of"};
    step.progress = own.progress;
    step.before = own.before;
    return step;
}

BuiltinStep BuiltinReplay::conditional(Term goal, const Step& claimed) {
    const Unifier::Mark before = unifier_.mark();
    if (!goal.arg(0).is(known("->", 2)))
        throw Rejection{mention(goal, program_) + " is not a pure goal"};
    BuiltinStep step{goal.arg(0).arg(1), Sequel::then_branch};
    for (Term rest = goal.arg(0).arg(0); rest;) {
        const bool last = !rest.is(known(",", 2));
        if (!test(last ? rest : rest.arg(0), claimed, step.word) || !differences_.hold()) {
            unifier_.undo(before);
            return {.next = goal.arg(1), .sequel = Sequel::else_branch, .word = step.word};
        }
        rest = last ? Term() : rest.arg(1);
    }
    return step;
}

bool BuiltinReplay::test(Term goal, const Step& claimed, std::optional<Word>& word) {
    switch (program_.meaning_of(goal)) {
        case Meaning::equality: return unifier_.unify(goal.arg(0), goal.arg(1));
        case Meaning::disequality: return !differences_.allow(goal.arg(0), goal.arg(1));
        case Meaning::comparison: return arithmetic_holds(goal, program_, unifier_);
        case Meaning::function: break;
        default: throw Rejection{mention(goal, program_) + " is no test"};
    }
    const WorkedOut own = work_out(goal, {}, program_, unifier_, differences_);
    if (own.standing != Standing::unordered) return own.holds;
    const bool holds = claimed.term ? claimed.term == known("true") : own.holds;
    word = holds ? Word(Holds{}) : Fails{};
    return holds;
}

}  // namespace semrun
