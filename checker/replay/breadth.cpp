#include "checker/replay/breadth.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "checker/refutation/arithmetic.h"
#include "checker/replay/backtracking.h"
#include "checker/replay/complaints.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/rename.h"

namespace semrun {

/// Follows the given choices from the query to an answer.
class BranchReplay final : public ConnectivesReplay {
public:
    using ConnectivesReplay::ConnectivesReplay;

    /// The first turn is last.
    Warrant follow(std::vector<BreadthReplay::Turn> turns, Term claimed) {
        turns_ = std::move(turns);
        while (search_.goal != top || search_.stack != FrameId::none) advance({});
        return warrant_by_proof(claimed);
    }

private:
    Rule advance(const Step& /*claimed*/) override {
        const Term goal = search_.goal;
        switch (search_.meaning()) {
            case Meaning::clauses: return atom();
            case Meaning::conjunction: return conjunction();
            case Meaning::truth: return truth();
            case Meaning::existential: return go(Rule::existential, goal.arg(1));
            case Meaning::disjunction:
                if (is_if_then_else(goal)) return builtin_by(turn().result);
                return choice() == 1 ? go(Rule::disjunction, goal.arg(0))
                                     : go(Rule::falsehood, goal.arg(1));
            case Meaning::equality: return equality();
            case Meaning::evaluation:
            case Meaning::comparison: return arithmetic();
            case Meaning::falsehood: reject_goal("ends the answer's branch");
            default: return builtin_by(turn().result);
        }
    }

    Rule builtin_by(Term result) {
        if (search_.meaning() != Meaning::function || !result) return builtin({.term = result});
        if (!search_.unifier.unify(rename_apart(result, search_.unifier.heap), search_.goal))
            reject_goal("ends the answer's branch");
        return go(Rule::builtin, top);
    }

    Rule atom() {
        const Clause* const first = search_.clauses.next_match(search_.goal);
        if (first == nullptr) reject_goal("ends the answer's branch");
        const Clause& clause = search_.clauses.next_match(search_.goal, first->number) == nullptr
                                   ? *first
                                   : *search_.procedure()->clauses.at(choice() - 1);
        const Term* const instance = search_.unifier.unify_head(clause, search_.goal);
        if (instance == nullptr) reject_goal("ends the answer's branch");
        return search_.enter(Rule::atom, {&clause, instance});
    }

    std::uint32_t choice() { return turn().choice; }
    BreadthReplay::Turn turn() {
        const BreadthReplay::Turn next = turns_.at(turns_.size() - 1);
        turns_.pop_back();
        return next;
    }

    std::vector<BreadthReplay::Turn> turns_;
};

namespace {

constexpr Term top = known("true");
constexpr Term bottom = known("fail");

Meaning meaning_of(Term goal, const Program& program) {
    if (!goal.is_callable()) return Meaning::call;
    const Procedure* const procedure = program.find(goal.functor());
    return procedure != nullptr ? procedure->meaning : Meaning::clauses;
}

}  // namespace

BreadthReplay::BreadthReplay(const Program& program, const Start& start,
                             const CheckSettings& settings)
    : Replay(*start.query),
      program_(program),
      start_(start),
      settings_(settings),
      unifier_(settings.memory, settings.garbage),
      present_{start.query->stored().instantiate(unifier_.heap).arg(1), known("[]"), 0,
               Differences(unifier_)} {
    if (settings.scrutiny == Scrutiny::verdicts)
        escort_.emplace(program, start, settings, Escort::Order::other);
}

BreadthReplay::~BreadthReplay() = default;

void BreadthReplay::step(const Step& step) {
    if (step.rule <= Rule::exhausted) throw Rejection{"a final state is not a step"};
    ++steps_;
    expect(step);
    if (settings_.recall == Recall::state && unifier_.has_garbage()) collect_garbage();
    const std::size_t bytes =
        unifier_.bytes() + queue_.size() * sizeof(Branch) + turns_.size() * sizeof(Turn);
    if (bytes > unifier_.heap.capacity_bytes()) throw OutOfMemory();
}

void BreadthReplay::collect_garbage() {
    const auto name_roots = [&](Compactor& compactor) {
        const auto keep = [&](Branch& branch) {
            for (Term* const root : {&branch.goal, &branch.stack, &branch.progress})
                compactor.keep(*root);
            branch.differences.keep(compactor);
        };
        keep(present_);
        std::ranges::for_each(queue_, keep);
        for (Turn& each : turns_) compactor.keep(each.result);
    };
    unifier_.collect(name_roots, queue_.size() * sizeof(Branch) + turns_.size() * sizeof(Turn));
}

Warrant BreadthReplay::warrant_answer(Term claimed) {
    expect({.rule = Rule::answer});
    if (auto warrant = escort_ ? escort_->vouch_for(claimed, steps_) : std::nullopt)
        return *std::move(warrant);
    std::vector<Turn> turns;
    for (std::size_t at = present_.turn; at != 0; at = turns_[at].before)
        turns.push_back(turns_[at]);
    CheckSettings for_a_proof = settings_;
    for_a_proof.scrutiny = Scrutiny::rules;
    for_a_proof.recall = Recall::derivation;
    answer_ = std::make_unique<BranchReplay>(program_, start_, for_a_proof);
    Warrant warrant = answer_->follow(std::move(turns), claimed);
    if (guide() != nullptr) guide()->kernel.presume(claimed);
    return warrant;
}

std::optional<Warrant> BreadthReplay::warrant_end() {
    expect({.rule = Rule::exhausted});
    return guide() != nullptr ? guide()->conclude_alone(32 * steps_ + 1'000) : std::nullopt;
}

const Proof* BreadthReplay::proof() { return answer_ ? answer_->proof() : nullptr; }

void BreadthReplay::expect(const Step& step) {
    const Term goal = present_.goal;
    const Rule claimed = step.rule;
    try {
        const Rule right = advance(step);
        if (right == claimed) return;
        throw Rejection{fmt::format("{} is claimed, but what comes next is {}, at {}",
                                    describe(claimed, start_.machine),
                                    describe(right, start_.machine), mention(goal, program_))};
    } catch (const PrologError& error) {
        throw Rejection{
            fmt::format("{} raises an error ({})", mention(goal, program_), error.what())};
    } catch (const NeedsChance&) {
        throw Rejection{mention(goal, program_) + " is a matter of chance"};
    }
}

Rule BreadthReplay::advance(const Step& claimed) {
    const Term goal = present_.goal;
    if (goal != bottom && !present_.differences.hold()) return go(Rule::dif_fails, bottom);
    switch (meaning_of(goal, program_)) {
        case Meaning::clauses: return expand();
        case Meaning::conjunction: return conjunction();
        case Meaning::truth: return truth();
        case Meaning::falsehood: return falsehood();
        case Meaning::existential: return go(Rule::existential, goal.arg(1));
        case Meaning::disjunction:
            if (is_if_then_else(goal)) break;
            return disjunction();
        case Meaning::equality:
            return unifier_.unify(goal.arg(0), goal.arg(1)) ? go(Rule::equal, top)
                                                            : go(Rule::unequal, bottom);
        case Meaning::evaluation:
        case Meaning::comparison:
            return arithmetic_holds(goal, program_, unifier_) ? go(Rule::arithmetic, top)
                                                              : go(Rule::arithmetic_fails, bottom);
        default: break;
    }
    if (!goal.is_callable()) throw Rejection{mention(goal, program_) + " is not a pure goal"};
    return builtin(claimed);
}

Rule BreadthReplay::go(Rule rule, Term goal) {
    present_.goal = goal;
    return rule;
}

// A ∧ B / S / Q  to  A / B ∧ S / Q
Rule BreadthReplay::conjunction() {
    const std::size_t first = start_.selection == Selection::left ? 0 : 1;
    if (present_.stack) {
        present_.stack =
            unifier_.heap.compound(known("."), {present_.goal.arg(1 - first), present_.stack});
    }
    return go(Rule::conjunction, present_.goal.arg(first));
}

// ⊤ / B ∧ S / Q  to  B / S / Q,  and ⊤ / ⊤ / Q is an answer
Rule BreadthReplay::truth() {
    const Term stack = present_.stack;
    if (stack.is_nil()) return go(Rule::answer, bottom);
    present_.stack = stack.arg(1);
    return go(Rule::truth, stack.arg(0));
}

// A ∨ B / S / Q  to  A / S / Q ∨ (B ∧ S)
Rule BreadthReplay::disjunction() {
    const Term left = present_.goal.arg(0);
    const Term right = present_.goal.arg(1);
    if (const auto doomed = as_doomed(left)) {
        queue_.push_back(heir(right, turn(2)));
        present_ = doomed_branch(*doomed, left, turn(1));
        return Rule::disjunction;
    }
    const auto doomed = as_doomed(right);
    queue_.push_back(doomed ? doomed_branch(*doomed, right, turn(2))
                            : copy(right, present_.stack, turn(2)));
    present_ = heir(left, turn(1));
    return Rule::disjunction;
}

// ⊥ / S′ / (B ∧ S) ∨ Q  to  B / S / Q
Rule BreadthReplay::falsehood() {
    if (queue_.empty()) return Rule::exhausted;
    present_ = std::move(queue_.front());
    queue_.pop_front();
    return Rule::falsehood;
}

// P / S / Q  to  B / S / Q ∨ (P′ ∧ S)  or  ⊥ / S / Q
Rule BreadthReplay::builtin(const Step& claimed) {
    const Term goal = present_.goal;
    const Term resumed = std::exchange(present_.progress, {});
    BuiltinReplay builtins(program_, unifier_, present_.differences);
    BuiltinStep step = builtins.take(goal, resumed, claimed);
    if (step.progress) {
        unifier_.undo(step.before);
        queue_.push_back(copy(goal, present_.stack, present_.turn, step.progress));
        step = builtins.take(goal, resumed, claimed);
    }
    if (!step.next) return go(Rule::builtin_fails, bottom);
    present_.turn = turn(0);
    if (step.word && step.sequel != Sequel::none) {
        turns_.back().result = step.sequel == Sequel::then_branch ? top : bottom;
    } else if (resumed || step.progress || step.word) {
        turns_.back().result = rename_apart(goal, unifier_.heap);
    }
    return go(Rule::builtin, step.next);
}

// P / S / Q  to  ⊥ / S / Q ∨ (B₁ ∧ S) ∨ … ∨ (Bₙ ∧ S)
Rule BreadthReplay::expand() {
    const Term atom = present_.goal;
    // One branch inherits the variables of P and S, and is resolved after the others were copied.
    std::optional<std::pair<std::size_t, const Clause*>> first;
    const Clause* next = clauses_.next_match(atom);
    for (bool is_choice = false; next != nullptr;) {
        const Clause& clause = *std::exchange(next, clauses_.next_match(atom, next->number));
        is_choice = is_choice || next != nullptr;
        const std::size_t way =
            is_choice ? turn(static_cast<std::uint32_t>(clause.number)) : present_.turn;
        const Unifier::Mark before = unifier_.mark();
        const Term* const instance = unifier_.unify_head(clause, atom);
        const auto doomed = as_doomed(substitute(clause.body(), instance, unifier_.heap));
        unifier_.undo(before);
        if (!doomed && !first) {
            first.emplace(queue_.size(), &clause);
            queue_.push_back({atom, {}, way, Differences(unifier_)});
            continue;
        }
        Branch& branch = queue_.emplace_back(doomed ? doomed_branch(*doomed, atom, way)
                                                    : copy(atom, present_.stack, way));
        if (!doomed || witness_ != nullptr) branch.goal = resolve(branch.goal, clause);
    }
    if (first) {
        Branch& place = queue_[first->first];
        place = heir(resolve(atom, *first->second), place.turn);
    }
    return go(Rule::expand, bottom);
}

Term BreadthReplay::resolve(Term atom, const Clause& clause) {
    const Term* const instance = unifier_.unify_head(clause, atom);
    const Term body = substitute(clause.body(), instance, unifier_.heap);
    if (witness_ != nullptr) witness_->used(clause, instance, body);
    return body;
}

/// If the goal that is selected first is a false comparison: the whole, with ⊤ for all other conjuncts.
std::optional<StoredTerm> BreadthReplay::as_doomed(Term goal) {
    const bool is_left = start_.selection == Selection::left;
    std::size_t depth = 0;
    for (; goal.is(known(",", 2)); ++depth) goal = goal.arg(is_left ? 0 : 1);
    if (meaning_of(goal, program_) != Meaning::comparison ||
        try_arithmetic(goal, program_, unifier_).value_or(true))
        return std::nullopt;
    for (; depth > 0; --depth)
        goal = unifier_.heap.compound(known(","), {is_left ? goal : top, is_left ? top : goal});
    return StoredTerm(goal);
}

/// It needs no copy of S, and only a view needs one of the goal.
BreadthReplay::Branch BreadthReplay::doomed_branch(const StoredTerm& doomed, Term goal,
                                                   std::size_t turn) {
    if (witness_ != nullptr) return copy(goal, {}, turn);
    return {doomed.instantiate(unifier_.heap), {}, turn, Differences(unifier_)};
}

std::size_t BreadthReplay::turn(std::uint32_t choice) {
    turns_.push_back({present_.turn, choice});
    return turns_.size() - 1;
}

/// Takes over the variables of the present branch, and its dif/2 goals.
BreadthReplay::Branch BreadthReplay::heir(Term goal, std::size_t turn) {
    return {goal, present_.stack, turn, std::exchange(present_.differences, Differences(unifier_))};
}

BreadthReplay::Branch BreadthReplay::copy(Term goal, Term stack, std::size_t turn, Term progress) {
    Arena& heap = unifier_.heap;
    const Term original =
        stack ? heap.compound(known("$record"), {goal, stack, heap.list(present_.differences.all()),
                                                 progress ? progress : top})
              : goal;
    const Term fresh = rename_apart(original, heap);
    if (witness_ != nullptr) witness_->copied(original, fresh);
    if (!stack) return {fresh, {}, turn, Differences(unifier_)};
    return {fresh.arg(0), fresh.arg(1), turn, Differences(unifier_, list_parts(fresh.arg(2)).items),
            progress ? fresh.arg(3) : Term()};
}

}  // namespace semrun
