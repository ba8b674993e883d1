// The replay of the cut, and of the constructs that are opaque to it.
#include <algorithm>

#include "checker/replay/prolog.h"
#include "semantics/builtins/all_solutions.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

StepNumber after(StepNumber step) { return StepNumber{static_cast<std::uint64_t>(step) + 1}; }

}  // namespace

Term PrologReplay::goal_argument(std::size_t index) {
    return called_goal(search_.goal.args().subspan(index, 1), search_.unifier.heap);
}

/// Goes on with a goal whose cuts leave all that has been saved so far.
Rule PrologReplay::enter(Rule rule, Term goal) {
    search_.origin = after(search_.now);
    return go(rule, goal);
}

/// Drops the branches saved from `origin` on, and says how many were real. The machine has said which
/// of its alternatives is the newest that it kept; it may also hold some that lead nowhere.
std::size_t PrologReplay::cut_back(StepNumber origin, const Step& claimed, Rule rule) {
    std::vector<Branch>& branches = search_.branches;
    std::size_t dropped = 0;
    for (; !branches.empty() && branches.back().saved_at >= origin; branches.pop_back()) {
        if (branches.back().kind != Branch::Kind::spent) ++dropped;
    }
    if (claimed.rule != rule) return dropped;
    if (claimed.kept != StepNumber::none && claimed.kept >= origin) {
        throw Rejection{"the cut keeps an alternative that is younger than its origin"};
    }
    for (auto kept = branches.rbegin(); kept != branches.rend() && kept->saved_at > claimed.kept;
         ++kept) {
        if (kept->kind == Branch::Kind::spent) continue;
        throw Rejection{"the cut drops an alternative that is older than its origin, for " +
                        mention(kept->goal, search_.program)};
    }
    return dropped;
}

/// It is there as long as the marker that the same step pushed is on S.
Branch& PrologReplay::branch_saved_at(StepNumber step) {
    return *std::partition_point(search_.branches.begin(), search_.branches.end(),
                                 [&](const Branch& branch) { return branch.saved_at < step; });
}

// ! / S / F  to  ⊤ / S / F₀
Rule PrologReplay::cut(const Step& claimed) {
    search_.doubts += cut_back(search_.origin, claimed, Rule::cut);
    return go(Rule::cut, top);
}

// once(G) / S / F  to  G / commit(F) ∧ S / F
Rule PrologReplay::once() {
    const Term goal = goal_argument(0);
    search_.push(search_.goal, Frame::Kind::commit);
    return enter(Rule::once, goal);
}

// (C -> T ; E) / S / F  to  C / commit(F) ∧ T ∧ S / (E ∧ S) ∨ F
Rule PrologReplay::condition(Term if_then) {
    const bool soft = if_then.name() == known("*->");
    if (if_then != search_.goal) search_.save(Branch::Kind::otherwise);
    search_.push(if_then.arg(1));
    search_.push(search_.goal, soft ? Frame::Kind::soft_commit : Frame::Kind::commit);
    return enter(Rule::condition, if_then.arg(0));
}

// ⊤ / commit(F₀) ∧ S / F  to  ⊤ / S / F₀
Rule PrologReplay::commit(const Frame& marker, const Step& claimed) {
    search_.doubts += cut_back(marker.origin, claimed, Rule::commit);
    return Rule::commit;
}

// ⊤ / commit(E) ∧ S / F  to  ⊤ / S / F without E
Rule PrologReplay::soft_commit(const Frame& marker) {
    if (marker.goal.is(known(";", 2))) {
        branch_saved_at(marker.origin).kind = Branch::Kind::spent;
        ++search_.doubts;
    }
    return Rule::soft_commit;
}

// \+ G / S / F  to  G / refute(F) / (⊤ ∧ S) ∨ F
Rule PrologReplay::negation() {
    const Term goal = goal_argument(0);
    search_.save(Branch::Kind::negation);
    search_.push(search_.goal, Frame::Kind::refute);
    return enter(Rule::negation, goal);
}

// ⊤ / refute(F₀) / F  to  ⊥ / S / F₀
Rule PrologReplay::negation_fails(const Frame& marker, const Step& claimed) {
    const Branch::Place called = branch_saved_at(marker.origin).place;
    cut_back(marker.origin, claimed, Rule::negation_fails);
    search_.unifier.undo(called.bindings);
    search_.differences.keep_first(called.differences);
    if (!search_.unifier.is_ground(marker.goal)) ++search_.doubts;
    return fail(Rule::negation_fails);
}

/// The search under a negation or a condition has failed. That is plainly a refutation, unless it
/// pruned or assumed something.
Rule PrologReplay::refuted(const Branch& branch, Term next) {
    return go(Rule::falsehood, next,
              search_.doubts == branch.place.doubts ? Support::logic : Support::assumption);
}

// s \= t / S / F  as  \+ s ≐ t
Rule PrologReplay::apart() {
    if (!search_.differences.allow(search_.goal.arg(0), search_.goal.arg(1)))
        return go(Rule::apart, top);
    if (!search_.unifier.is_ground(search_.goal)) ++search_.doubts;
    return fail(Rule::not_apart);
}

// findall(T, G, L) / S / F  to  G / collect(T) / (collected(L) ∧ S) ∨ F
Rule PrologReplay::findall() {
    Arena& heap = search_.unifier.heap;
    const prolog::AllSolutions all(search_.goal, *search_.procedure(), search_.program, heap);
    const Term goal = as_body(all.goal(), heap);
    bags_.push_back({search_.now, bags_.empty() ? 0 : bags_.back().bytes, all.pattern()});
    search_.save(Branch::Kind::collected);
    search_.push(search_.goal, Frame::Kind::collect);
    return enter(Rule::findall, goal);
}

// ⊤ / collect(T) / F  to  ⊥ / S / F
Rule PrologReplay::collect() {
    Bag& bag = bags_.back();
    bag.bytes += bag.solutions.emplace_back(bag.pattern).bytes();
    if (bag.bytes > search_.unifier.heap.capacity_bytes()) throw OutOfMemory();
    return fail(Rule::collect);
}

// ⊥ / S′ / (collected(L) ∧ S) ∨ F  to  L ≐ [T₁, …, Tₙ] / S / F
Rule PrologReplay::collected() {
    const Bag bag = std::move(bags_.back());
    bags_.pop_back();
    const prolog::AllSolutions all(search_.goal, *search_.procedure(), search_.program,
                                   search_.unifier.heap);
    ++search_.doubts;
    return go(Rule::collected, all.results(bag.solutions));
}

// phrase(B, L, R) / S / F  to  G / S / F
Rule PrologReplay::phrase() {
    search_.goal = take_builtin(Rule::call, {}).next;
    search_.origin = after(search_.now);
    return Rule::call;
}

// catch(G, C, R) / S / F  to  call(G) / handle(C, R, F) ∧ S / F
Rule PrologReplay::catching() {
    search_.save(Branch::Kind::spent);
    search_.push(search_.goal, Frame::Kind::handle);
    return go(Rule::catching, search_.unifier.heap.compound(known("call"), {search_.goal.arg(0)}));
}

// ⊤ / handle(C, R, F₀) ∧ S / F  to  ⊤ / S / F
Rule PrologReplay::catch_exit(const Frame& marker) {
    if (search_.branches.back().saved_at == marker.origin) search_.branches.pop_back();
    return Rule::catch_exit;
}

}  // namespace semrun
