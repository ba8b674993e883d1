// The steps of `prolog` that are taken on trust, and the limits of that trust.
#include "checker/replay/inspections.h"
#include "checker/replay/prolog.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

bool changes_database(std::string_view builtin) {
    return builtin.starts_with("assert") || builtin.starts_with("retract") ||
           builtin == "abolish" || builtin == "dynamic";
}

}  // namespace

/// A term that the machine reports, with variables of its own.
Term PrologReplay::import(Term reported) {
    if (!reported) reject_goal("needs a term with this step");
    if (!is_acyclic(reported)) reject_goal("gives a cyclic term");
    return copy_term(reported, search_.unifier.heap);
}

Rule PrologReplay::assume(bool succeeds) {
    if (changes_database(search_.program.symbols.name(search_.procedure()->own_name)))
        database_ = DatabaseState::unknown;
    search_.assumptions.add(search_.goal, succeeds ? "" : " fails");
    return succeeds ? go(Rule::builtin, top, Support::assumption) : fail(Rule::builtin_fails);
}

Rule PrologReplay::output() { return go(Rule::builtin, top); }

Rule PrologReplay::effect(const Step& claimed) { return assume(claimed.rule == Rule::builtin); }

Rule PrologReplay::inspection(const Step& claimed) {
    if (claimed.more && enumerates(search_)) search_.save(Branch::Kind::retry);
    return assume(confirm_inspection(search_, claimed));
}

Rule PrologReplay::builtin(const Step& claimed) {
    if (claimed.rule != Rule::builtin) return assume(false);
    if (claimed.more) search_.save(Branch::Kind::retry);
    if (!search_.unifier.unify(import(claimed.term), search_.goal))
        reject_goal("is not what the result is of");
    return assume(true);
}

Rule PrologReplay::lookup(const Step& claimed) {
    retrying_ = false;
    const Procedure* const procedure = search_.procedure();
    if (procedure != nullptr && !procedure->dynamic)
        reject_goal("is static: its clauses are those of the text");
    if (database_ == DatabaseState::as_written)
        reject_goal("has the clauses of the text: nothing has changed the database");
    if (claimed.rule != Rule::lookup) {
        search_.assumptions.add(search_.goal, " has no further clause");
        return fail(Rule::lookup_fails);
    }
    if (claimed.more) search_.save(Branch::Kind::retry);
    const Term clause = import(claimed.term);
    if (!clause.is(known(":-", 2))) reject_goal("needs a clause with this step");
    const Term body = as_body(clause.arg(1), search_.unifier.heap);
    if (!search_.unifier.unify(clause.arg(0), search_.goal))
        reject_goal("does not unify with the clause");
    search_.assumptions.add(search_.goal, " by the database");
    search_.origin = search_.now;
    return go(Rule::lookup, body, Support::assumption);
}

/// That A can throw this ball. What a built-in throws, and that memory ran out, is assumed.
void PrologReplay::check_ball(Term ball) {
    const Term goal = search_.goal;
    const Meaning meaning = search_.meaning();
    if (meaning == Meaning::throwing && !goal.arg(0).is_variable()) {
        if (is_variant(ball, goal.arg(0))) return;
    }
    if (!ball.is(known("error", 2)) || !ball.arg(0).is_callable())
        reject_goal("does not throw this ball");
    const std::string_view kind = search_.program.symbols.name(ball.arg(0).name());
    if (kind == "resource_error" || meaning >= Meaning::output) return;
    if (meaning == Meaning::clauses) {
        const Procedure* const procedure = search_.procedure();
        if (kind == "existence_error" && (procedure == nullptr || procedure->dynamic)) return;
        reject_goal("is defined, and throws nothing itself");
    }
    try {
        if (meaning == Meaning::throwing && goal.arg(0).is_variable()) throw instantiation_error();
        by_meaning({});
    } catch (const PrologError& error) {
        if (error.is(ball.arg(0), search_.program.symbols)) return;
    } catch (const NeedsChance&) {
        return;
    }
    search_.goal = search_.subject;
    reject_goal("does not raise this error");
}

// A / … ∧ handle(C, R, F₀) ∧ S / F  to  call(R) / S / F₀
Rule PrologReplay::throwing(const Step& claimed) {
    retrying_ = false;
    const StoredTerm ball(import(claimed.term));
    check_ball(ball.term());
    search_.assumptions.add(
        search_.goal, search_.meaning() == Meaning::throwing ? " is caught" : " raises an error");
    while (search_.stack != FrameId::none) {
        const Frame marker = search_.pop();
        if (marker.kind != Frame::Kind::handle) continue;
        search_.prunings +=
            cut_back(StepNumber{static_cast<std::uint64_t>(marker.origin) + 1}, {}, Rule::cut);
        while (!bags_.empty() && bags_.back().opened > marker.origin) bags_.pop_back();
        const Term handler = search_.resume().goal;
        const Term copy = ball.instantiate(search_.unifier.heap);
        if (!search_.unifier.unifiable(handler.arg(1), copy)) continue;
        search_.unifier.unify(handler.arg(1), copy);
        return go(Rule::throwing, search_.unifier.heap.compound(known("call"), {handler.arg(2)}),
                  Support::assumption);
    }
    throw Rejection{"nothing catches the ball"};
}

}  // namespace semrun
