// The steps of `prolog` that are taken on trust, and the limits of that trust.
#include <algorithm>
#include <utility>
#include "checker/replay/prolog.h"
#include "checker/replay/world.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/builtins/arguments.h"
#include "semantics/loading/directives.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// The predicates whose clauses a call of assertz/1, dynamic/1 or their kin may change.
std::vector<Functor> targets_of(Term goal, std::string_view builtin, const Program& program) {
    Arena arena;
    const auto plain = [&](Term term) { return prolog::unqualified(term, program, arena); };
    if (changes_clauses(builtin)) {
        const Term clause = plain(goal.arg(0));
        const Term head = clause.is(known(":-", 2)) ? plain(clause.arg(0)) : clause;
        return head.is_callable() ? std::vector{head.functor()} : std::vector<Functor>();
    }
    if (!changes_predicates(builtin)) return {};
    std::vector<Functor> targets;
    constexpr std::size_t longest_declaration = std::size_t{1} << 20U;
    // Shared subterms could stand for more items than memory holds.
    if (write_term(goal, program, {.max_length = longest_declaration}).size() >=
        longest_declaration)
        throw OutOfMemory();
    for (const Term item : declared_items(goal.arg(0))) {
        const Term indicator = plain(item);
        if (indicator.args().size() != 2 || !plain(indicator.arg(0)).is_atom() ||
            !indicator.arg(1).is_small())
            continue;
        const std::int64_t arity =
            indicator.arg(1).small_value() + (indicator.is(known("//", 2)) ? 2 : 0);
        if (arity >= 0 && arity <= Functor::max_arity)
            targets.emplace_back(plain(indicator.arg(0)).atom(), static_cast<std::uint32_t>(arity));
    }
    return targets;
}

}  // namespace

/// A term that the machine reports, with variables of its own.
Term PrologReplay::import(Term reported) {
    if (!reported) reject_goal("needs a term with this step");
    if (!is_acyclic(reported)) reject_goal("gives a cyclic term");
    return copy_term(reported, search_.unifier.heap);
}

/// As the kernel has it, which waits for a word on each such call.
bool PrologReplay::may_change() const {
    const Procedure* const procedure = search_.procedure();
    return procedure == nullptr || procedure->dynamic ||
           (library_may_change_ && procedure->owner == Owner::library) ||
           std::ranges::count(settings_.opened, procedure->functor) > 0;
}

/// A library name is free to be asserted, and only dynamic/1 and abolish/1 open the program's own.
void PrologReplay::note_changes() {
    const Program& program = search_.program;
    const std::string_view name = program.symbols.name(search_.procedure()->own_name);
    has_guards_ = has_guards_ || asks_for_cleanup(name);
    for (const Functor target : targets_of(search_.goal, name, program)) {
        settings_.database = std::max(settings_.database, DatabaseState::changed);
        if (std::ranges::count(changed_, target) == 0) changed_.push_back(target);
        const Procedure* const procedure = program.find(target);
        if (procedure == nullptr || procedure->dynamic || procedure->owner == Owner::system)
            continue;
        const bool opens = procedure->owner == Owner::library || changes_predicates(name);
        if (opens && std::ranges::count(settings_.opened, target) == 0)
            newly_opened_.push_back(target);
    }
}

void PrologReplay::heard() {
    for (const Functor predicate : std::exchange(newly_opened_, {})) {
        settings_.opened.push_back(predicate);
        if (guide_) guide_->kernel.expect_changes(predicate);
    }
    if (guide_) guide_->database_has_changed = !changed_.empty();
}

void PrologReplay::pass_on_changes(CheckSettings& later) const {
    later.database = settings_.database;
    later.opened = settings_.opened;
}

/// A built-in that depends on the world, or arithmetic that depends on chance.
Rule PrologReplay::reported(const Step& claimed) {
    ++search_.doubts;
    note_changes();
    if (claimed.rule != Rule::builtin) {
        tell(Fails{});
        return fail(Rule::builtin_fails);
    }
    const bool has_result = search_.meaning() != Meaning::effect;
    const Holds word = success_of(search_.meaning(), claimed);
    const bool is_assigned =
        search_.program.symbols.name(search_.procedure()->own_name).ends_with("_getval");
    if (has_result && !is_assigned && !word.result) reject_goal("needs a term with this step");
    if (word.more) search_.save(Branch::Kind::retry);
    if (!take_result(search_.goal, word.result, assignments_, search_.program, search_.unifier))
        reject_goal(word.result && !is_acyclic(word.result) ? "gives a cyclic term"
                                                            : "is not what the result is of");
    tell(word);
    return go(Rule::builtin, top, Support::assumption);
}

Rule PrologReplay::lookup(const Step& claimed) {
    retrying_ = false;
    if (!may_change()) reject_goal("is static: its clauses are those of the text");
    if (settings_.database == DatabaseState::as_written)
        reject_goal("has the clauses of the text: nothing has changed the database");
    ++search_.doubts;
    if (claimed.rule != Rule::lookup) {
        tell(Fails{});
        return fail(Rule::lookup_fails);
    }
    if (claimed.more) {
        search_.save(Branch::Kind::retry);
        search_.branches.back().progress = by_database;
    }
    const Term clause = import(claimed.term);
    if (!clause.is(known(":-", 2))) reject_goal("needs a clause with this step");
    const Term body = as_body(clause.arg(1), search_.unifier.heap);
    if (!search_.unifier.unify(clause.arg(0), search_.goal))
        reject_goal("does not unify with the clause");
    tell(ByClause{claimed.term, claimed.more});
    search_.origin = search_.now;
    return go(Rule::lookup, body, Support::assumption);
}

// A / S / F  to  once(C) ∧ ⊥ / S / (A ∧ S) ∨ F
//
// Only the machine knows when this is due, and the kernel has no such rule.
Rule PrologReplay::cleanup(const Step& claimed) {
    if (!has_guards_) throw Rejection{"no cleanup has been asked for"};
    ++search_.doubts;
    lose_kernel("all that came after a cleanup");
    search_.save(Branch::Kind::retry);
    search_.goal = once_then_fail(import(claimed.term), search_.unifier.heap);
    return Rule::cleanup;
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
        if (kind == "existence_error" && may_change()) return;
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
    ++search_.doubts;
    search_.progress = {};
    words_.assign({Throws{claimed.term}});
    // The machine may run out of memory anywhere, and the kernel cannot tell where.
    const Term formal = ball.term().is(known("error", 2)) ? ball.term().arg(0) : Term();
    if (formal.is({search_.program.symbols.intern("resource_error"), 1}) &&
        search_.meaning() != Meaning::throwing && search_.meaning() < Meaning::effect)
        lose_kernel("all that came after memory ran out");
    while (search_.stack != FrameId::none) {
        const Frame marker = search_.pop();
        if (marker.kind != Frame::Kind::handle) continue;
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
