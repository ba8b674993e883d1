#include "semrun/analysis/loop_finder.h"

#include <fmt/format.h>

#include <algorithm>
#include <ctime>
#include <utility>

#include "checker/make_replay.h"
#include "checker/replay/search.h"
#include "semantics/program/clause_text.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

using Future = Loop::Future;

constexpr std::uint64_t last_step = 3'000'000;
constexpr std::size_t most_watches = 48;
constexpr std::size_t most_memory = std::size_t{256} << 20U;

StepNumber next_step(const Search& search) {
    return StepNumber{static_cast<std::uint64_t>(search.now) + 1};
}

/// Whether a catch/3 would end a loop that runs out of memory.
bool may_be_caught(const Search& search, FrameId stack) {
    for (FrameId id = stack; id != FrameId::none; id = search.frame(id).next) {
        const Frame& frame = search.frame(id);
        if (frame.kind == Frame::Kind::handle &&
            (frame.goal.arg(1).is_variable() || frame.goal.arg(1).is(known("error", 2))))
            return true;
    }
    return false;
}

}  // namespace

LoopFinder::LoopFinder(World& world, std::size_t memory)
    : forecaster_(world),
      program_(world.program),
      memory_(std::min(memory, most_memory)),
      terms_(memory_) {}

void LoopFinder::start(const Start& start) {
    replay_ = make_replay(program_, start, {.memory = memory_, .scrutiny = Scrutiny::rules});
    search_ = replay_->search();
    machine_ = start.machine;
}

/// A run with cyclic terms, or one too large to follow, goes on unwatched.
template <class Action>
void LoopFinder::attempt(Action action) {
    if (steps_ > last_step) replay_.reset();
    try {
        if (replay_) action();
    } catch (const Rejection&) {
        replay_.reset();
    } catch (const PrologError&) {
        replay_.reset();
    } catch (const std::bad_alloc&) {
        replay_.reset();
    }
}

void LoopFinder::step(const Step& step) {
    ++steps_;
    attempt([&] {
        before_step();
        const Term goal = search_->goal;
        const Procedure* const procedure = search_->procedure();
        replay_->step(step);
        after_step(step, goal, procedure);
    });
}

void LoopFinder::answer(Term /*answer*/) {
    ++answers_;
    attempt([&] {
        succeed();
        search_->goal = known("fail");  // as the replay would, but with no proof to pay for
    });
}

void LoopFinder::before_step() {
    // With an open dif/2, what a call does no longer depends on the call alone.
    if (search_->differences.size() > 0) return watches_.clear();
    // Epochs double in length. Each makes room for new calls, so that a loop that starts late is seen.
    if (steps_ >= epoch_end_) {
        epoch_end_ = 2 * steps_;
        probed_.clear();
        if (watches_.size() >= most_watches) watches_.clear();
    }
    const bool is_new_call = !std::exchange(retrying_, false);
    switch (search_->meaning()) {
        case Meaning::truth: return succeed();
        case Meaning::falsehood: return go_back();
        case Meaning::clauses:
            if (is_new_call) call();
            return;
        case Meaning::function:
        case Meaning::builtin:
            if (!is_new_call) probe();
            return;
        default: return;
    }
}

/// Forgets all calls if the step depended on more than its goal.
void LoopFinder::after_step(const Step& step, Term goal, const Procedure* procedure) {
    if (step.rule == Rule::cases) retrying_ = true;
    if (step.rule == Rule::throwing) watches_.clear();
    if (step.rule != Rule::builtin && step.rule != Rule::builtin_fails) return;
    const Dependence dependence = is_pure(procedure->meaning)
                                      ? Dependence::world
                                      : dependence_of(*procedure, program_.symbols);
    if (dependence == Dependence::world ||
        (dependence == Dependence::variable_order && !is_ground(goal)))
        watches_.clear();
}

bool LoopFinder::can_afford() const { return terms_.work() < 1'000'000 + 4 * steps_; }

void LoopFinder::call() {
    const auto is_ancestor = [&](const Watch& older) {
        return !older.left_at && older.call.is(search_->goal.functor());
    };
    if (std::ranges::any_of(watches_, is_ancestor)) probe();
    if (!can_afford()) return;
    Watch watch{
        next_step(*search_),        search_->goal, terms_.intern(search_->goal), {}, search_->stack,
        search_->derivation.size(), answers_};
    const auto is_model = [&](const Watch& older) {
        return !older.left_at && older.call == watch.call;
    };
    const bool has_room = watches_.size() < most_watches;
    if (!has_room && std::ranges::none_of(watches_, is_model)) return;
    watch.resolvent = resolvent();
    for (const Watch& older : watches_) {
        if (!is_model(older)) continue;
        watch.model = older.called_at;
        const bool repeats =
            watch.resolvent && older.resolvent == watch.resolvent && older.stack == watch.stack;
        if (repeats)
            report(older, watch, older.answers < answers_ ? Future::answering : Future::silent);
    }
    end_round(watch);
    if (has_room) watches_.push_back(std::move(watch));
}

Term LoopFinder::resolvent() {
    constexpr std::size_t longest = 32;
    std::vector<Term> goals{search_->goal};
    for (FrameId id = search_->stack; id != FrameId::none; id = search_->frame(id).next) {
        if (goals.size() == longest) return {};
        goals.push_back(search_->frame(id).goal);
    }
    Arena arena;
    return terms_.intern(arena.list(goals));
}

/// Asks for a forecast once an epoch for each predicate and choice of unbound arguments.
void LoopFinder::probe() {
    if (epoch_end_ <= 32 || probed_.size() >= 32) return;
    std::uint64_t kind = search_->goal.functor().bits();
    for (const Term argument : search_->goal.args())
        kind = kind * 3 + (argument.deref().is_variable() ? 1 : 0);
    if (forecaster_.work() > 200'000 + 2 * steps_ || !probed_.insert(kind).second) return;
    const std::uint64_t effort = 5'000 + 32 * std::min<std::uint64_t>(steps_, 2'000) + steps_ / 4;
    if (std::optional<Loop> loop = forecaster_.find_loop(*search_, effort))
        report(std::move(*loop), search_->stack);
}

void LoopFinder::succeed() {
    const StepNumber newest =
        search_->branches.empty() ? StepNumber::none : search_->branches.back().saved_at;
    const auto succeeds = [&](const Watch& watch) {
        return !watch.left_at && watch.stack == search_->stack;
    };
    std::erase_if(watches_, [&](const Watch& watch) {
        return succeeds(watch) && (newest < watch.called_at || !can_afford());
    });
    for (Watch& watch : watches_) {
        if (!succeeds(watch)) continue;
        watch.left_at = next_step(*search_);
        watch.successes.push_back(terms_.intern(watch.goal));
    }
}

void LoopFinder::go_back() {
    const auto branch =
        std::find_if(search_->branches.rbegin(), search_->branches.rend(),
                     [](const Branch& it) { return it.kind != Branch::Kind::spent; });
    if (branch == search_->branches.rend()) return;
    retrying_ = branch->kind == Branch::Kind::retry ||
                (branch->kind == Branch::Kind::clauses && machine_ == MachineKind::backtrack);
    std::erase_if(watches_, [&](const Watch& watch) { return branch->saved_at < watch.called_at; });
    for (Watch& watch : watches_) {
        if (!watch.left_at || branch->saved_at >= *watch.left_at) continue;
        watch.left_at.reset();
        end_round(watch);
    }
}

/// The search is in P′. If that has caught up with a round of P, what P has added is the next.
void LoopFinder::end_round(Watch& variant) {
    if (variant.model == StepNumber::none || variant.successes.size() != variant.round_end) return;
    const auto model = std::ranges::find(watches_, variant.model, &Watch::called_at);
    if (model == watches_.end()) return;
    Round round{{}, answers_};
    for (; variant.round_end < model->successes.size(); ++variant.round_end)
        round.successes.insert(model->successes[variant.round_end].word());
    const auto same = std::ranges::find(variant.rounds, round.successes, &Round::successes);
    Future future = round.successes.empty() ? Future::silent : Future::unknown;
    if (same != variant.rounds.end())
        future = same->answers < answers_ ? Future::answering : Future::silent;
    report(*model, variant, future);
    if (variant.rounds.size() < 256) variant.rounds.push_back(std::move(round));
}

void LoopFinder::report(const Watch& model, const Watch& variant, Future future) {
    if (loop_ && future == Future::unknown) return;
    const std::string call = mention(model.call, program_);
    report({Loop::Kind::variant, future, search_->derivation[model.inference].clause, call, call},
           variant.stack);
}

void LoopFinder::report(Loop loop, FrameId stack) {
    const bool is_settled = loop.future != Future::unknown;
    if (is_settled || !loop_) loop_ = std::move(loop);
    if (!is_settled) return;
    if (!may_be_caught(*search_, stack)) throw Stop{End::halt};
    loop_->future = Future::unknown;
    throw Rejection{};  // nothing more can be learnt
}

std::string describe(const Loop& loop, const Program& program) {
    if (loop.kind == Loop::Kind::generator)
        return fmt::format("the call {} loops: it has one solution after another", loop.call);
    const std::string culprit =
        loop.clause != nullptr ? cite(*loop.clause, program) : "an asserted clause";
    if (loop.kind == Loop::Kind::variant)
        return fmt::format("{} loops: the call {} leads to a variant of itself", culprit,
                           loop.call);
    return fmt::format("{} loops: for any {}, the call {} leads to {}", culprit,
                       fmt::join(loop.variables, " and any "), loop.call,
                       loop.again == loop.call ? "another of that form"
                                               : loop.again + ", which has that form again");
}

std::optional<Loop> loop_in_sight(World& world, const Clause& query, Selection selection) {
    // The steps of a runaway query can be slow, and this is only a hint.
    const auto in_time = [deadline = std::clock() + CLOCKS_PER_SEC / 2] {
        return std::clock() < deadline ? std::nullopt : std::optional(End::step_limit);
    };
    const Budget budget{200'000, std::size_t{64} << 20U, in_time};
    Rehearsal rehearsal(world);
    LoopFinder finder(world, budget.memory);
    const End end = rehearsal.run(query, budget, &finder, {}, selection).end;
    return end == End::exhausted || end == End::error ? std::nullopt : finder.loop();
}

}  // namespace semrun
