#include "checker/typed/search/walk.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "checker/replay/opaque.h"
#include "checker/replay/prolog.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/errors.h"

namespace semrun::typed {
namespace {

std::unique_ptr<DepthFirstReplay> replay_of(const Program& program, MachineKind machine,
                                            const Clause& query, std::size_t memory) {
    const Start start{machine, Selection::left, &query};
    const CheckSettings settings{
        .memory = memory, .database = DatabaseState::as_written, .scrutiny = Scrutiny::rules};
    if (machine == MachineKind::prolog)
        return std::make_unique<PrologReplay>(program, start, settings);
    return std::make_unique<BacktrackReplay>(program, start, settings);
}

bool goes_back(Rule rule) {
    return rule == Rule::falsehood || rule == Rule::redo || rule == Rule::collected ||
           rule == Rule::throwing;
}

bool is_failure(Rule rule) {
    return rule == Rule::unequal || rule == Rule::no_clause || rule == Rule::arithmetic_fails ||
           rule == Rule::builtin_fails || rule == Rule::not_apart;
}

}  // namespace

std::string no_rule_of(MachineKind machine) {
    return fmt::format("{} has no rule here", machine_name(machine));
}

Walk::Walk(const Program& program, MachineKind machine, const Clause& query, std::size_t memory,
           Effort& effort)
    : machine_(machine),
      effort_(effort),
      meter_(program, memory),
      memory_(memory),
      replay_(replay_of(program, machine, query, memory)),
      standing_(search().unifier.mark()) {}

Walk::Move Walk::step() {
    Search& state = search();
    Move move{Rule::answer};
    for (;;) {
        Unifier::Mark before = state.unifier.mark();
        move.rule = advance(move);
        if (move.rule == Rule::exhausted || !move.error.empty()) return move;
        follow_branches(move.rule, move, before);
        standing_ = is_failure(move.rule) ? before : state.unifier.mark();
        if (!context.call) break;
        move.subject = context.call->goal;
        if (state.goal == known("true") && state.stack == context.call->stack) {
            context.call.reset();
            move.rule = Rule::builtin;
            return move;
        }
        if (is_dead_end()) {
            standing_ = context.call->before;
            move.rule = Rule::builtin_fails;
            return move;
        }
    }
    move.subject = state.subject;
    move.gathered = context.gathered;
    if (move.rule == Rule::collected) context.gathered = state.subject;
    if (move.rule == Rule::equal) context.gathered = {};
    note_clause(move);
    return move;
}

// Beforehand, since a single built-in can take for ever.
void Walk::pay_for_step() {
    const Search& state = search();
    meter_.count(state.goal, nullptr, meter_.work() + effort_.steps_left() + 1);
    for (const Term difference : state.differences.all())
        meter_.count_comparison(difference.arg(0), difference.arg(1));
    if (meter_.bytes_of_names() > memory_) throw OutOfMemory();
    const std::uint64_t work = meter_.work() * Meter::visits_a_unit + state.unifier.work();
    effort_.spend(Effort::step + work - std::exchange(charged_, work));
}

Rule Walk::advance(Move& move) {
    Search& state = search();
    if (prepare) prepare(state);
    pay_for_step();
    const Term goal = state.goal;
    const Meaning meaning = goal.is_callable() ? state.meaning() : Meaning::call;
    const auto refuse = [&] {
        complain(Complaint::Kind::unreadable,
                 fmt::format("it cannot be checked, as {} depends on more than the program",
                             mention(goal, state.program)));
    };
    if (meaning >= Meaning::effect && state.differences.hold()) refuse();
    try {
        const Rule rule = replay_->walk_on();
        if (rule == Rule::builtin_fails && is_pure(meaning)) refuse();
        if (rule != Rule::throwing) return rule;
        if (goal.arg(0).is_variable()) throw instantiation_error();
        return raise(goal.arg(0), mention(goal.arg(0), state.program), move);
    } catch (const PrologError& error) {
        state.goal = goal;
        return raise(error.ball(state.program.symbols, state.unifier.heap), error.what(), move);
    } catch (const NeedsChance&) {
        refuse();
    } catch (const Rejection& rejection) {
        complain(Complaint::Kind::rejected, no_rule_of(machine_) + ": " + rejection.reason);
    }
    return Rule::exhausted;
}

Rule Walk::raise(Term ball, std::string kind, Move& move) {
    const StoredTerm kept(ball);
    try {
        Arena scratch;
        if (machine_ == MachineKind::prolog) {
            replay_->step({.rule = Rule::throwing, .term = kept.instantiate(scratch)});
            return Rule::throwing;
        }
        move.error = std::move(kind);
    } catch (const Rejection&) {
        move.error = std::move(kind);
    }
    return Rule::throwing;
}

// Of the branches that a step back removes, the oldest is the one that it takes.
void Walk::follow_branches(Rule rule, Move& move, Unifier::Mark& before) {
    const Search& state = search();
    std::size_t kept = std::min(saved_.size(), state.branches.size());
    while (kept > 0 && saved_[kept - 1].step != state.branches[kept - 1].saved_at) --kept;
    if (goes_back(rule) && kept < saved_.size()) {
        context = saved_[kept].context;
        before = saved_[kept].bindings;
        move.resumed = saved_[kept].kind;
    }
    const bool calls = rule == Rule::atom || rule == Rule::cases;
    if (calls && !context.call &&
        is_opaque(state.program.find(state.subject.functor()), state.program))
        context.call = {state.now, state.subject, state.stack, before};
    saved_.resize(kept);
    for (const Branch& branch : std::span(state.branches).subspan(kept))
        saved_.push_back({branch.saved_at, branch.kind, branch.place.bindings, context});
}

void Walk::note_clause(Move& move) {
    const Derivation& derivation = search().derivation;
    if (move.rule == Rule::atom || move.rule == Rule::redo) move.clause = derivation.back().clause;
    if (move.rule == Rule::equal || move.rule == Rule::unequal)
        move.clause = std::exchange(case_, nullptr);
    const bool may_enter = move.rule == Rule::disjunction || move.rule == Rule::falsehood;
    if (may_enter && cases() == nullptr && !derivation.empty() &&
        derivation.back().rule == Rule::cases && derivation.back().goal == search().subject) {
        case_ = derivation.back().clause;
        case_start_ = derivation.back().instance;
    }
}

bool Walk::is_dead_end() const {
    const Search& state = search();
    return state.goal.is_atom() && state.meaning() == Meaning::falsehood &&
           (saved_.empty() || saved_.back().step < context.call->step);
}

const Clause* Walk::cases() const {
    if (machine_ != MachineKind::backtrack) return nullptr;
    return static_cast<const BacktrackReplay&>(*replay_).cases();
}

bool Walk::is_undefined(Term goal) const {
    const Program& program = search().program;
    return goal.is_callable() && program.find(goal.functor()) == nullptr;
}

void Walk::complain(Complaint::Kind kind, const std::string& reason) const {
    throw Complaint{kind, effort_.line, reason};
}

}  // namespace semrun::typed
