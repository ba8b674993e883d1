#include "machines/breadth/breadth.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "machines/builtins/solve.h"
#include "machines/shared/arithmetic.h"
#include "machines/shared/driver.h"
#include "semantics/terms/rename.h"

namespace semrun::breadth {
namespace {

constexpr Term top = known("true");
constexpr Term bottom = known("fail");

Rule go(State& state, Rule rule, Term goal) {
    state.goal = goal;
    return rule;
}

/// If the first goal is a false comparison, that alone, under as many ∧. The branch looks at no more, and
/// never at S. To copy none of that keeps the time linear where guards leave only one clause.
std::optional<StoredTerm> as_doomed(State& state, Term goal) {
    std::size_t conjunctions = 0;
    for (; goal.is(known(",", 2)); ++conjunctions) goal = state.in_order(goal).first;
    if (state.meaning_of(goal) != Meaning::comparison) return std::nullopt;
    try {
        if (solve_arithmetic({goal}, *state.procedure_of(goal), state.program, state.bindings))
            return std::nullopt;
    } catch (const PrologError&) {
        return std::nullopt;  // the error is raised in the branch's turn
    }
    for (; conjunctions > 0; --conjunctions) goal = state.heap().compound(known(","), {goal, goal});
    return StoredTerm(goal);
}

Branch doomed_branch(State& state, const StoredTerm& goal) {
    return {goal.instantiate(state.heap()), empty_stack, empty_stack, empty_stack};
}

/// `goal` ∧ S with fresh variables.
Branch fork(State& state, Term goal, Term progress = empty_stack) {
    Arena& heap = state.heap();
    const Term copy = rename_apart(heap.compound(known("$record"), {goal, state.stack, state.answer,
                                                                    state.differences, progress}),
                                   heap);
    return {copy.arg(0), copy.arg(1), copy.arg(2), copy.arg(3), copy.arg(4)};
}

/// `goal` ∧ S with the variables of the present branch.
Branch heir_with(const State& state, Term goal) {
    return {goal, state.stack, state.answer, state.differences};
}

void take_up(State& state, const Branch& branch) {
    state.goal = branch.goal;
    state.stack = branch.stack;
    state.answer = branch.answer;
    state.differences = branch.differences;
    state.progress = branch.progress;
}

//  A / B ∧ S / Q
//  ─────────────  ∧
//  A ∧ B / S / Q
Rule conjunction(State& state) {
    const auto [first, second] = state.in_order(state.goal);
    state.stack = push(second, state.stack, state.heap());
    return go(state, Rule::conjunction, first);
}

//    B / S / Q
//  ─────────────  ⊤          ─────────  and ⊥ asks for the next answer
//  ⊤ / B ∧ S / Q             ⊤ / ⊤ / Q
Rule truth(State& state) {
    if (state.stack == empty_stack) return go(state, Rule::answer, bottom);
    return go(state, Rule::truth, pop(state.stack));
}

//  A / S / Q ∨ (B ∧ S)
//  ───────────────────  ∨
//     A ∨ B / S / Q
Rule disjunction(State& state) {
    const Term left = state.goal.arg(0);
    const Term right = state.goal.arg(1);
    if (const auto doomed = as_doomed(state, left)) {
        state.queue.push_back(heir_with(state, right));
        take_up(state, doomed_branch(state, *doomed));
        return Rule::disjunction;
    }
    const auto doomed = as_doomed(state, right);
    state.queue.push_back(doomed ? doomed_branch(state, *doomed) : fork(state, right));
    return go(state, Rule::disjunction, left);
}

//       B / S / Q
//  ────────────────────  ⊥          no rule for ⊥ / S / ⊥
//  ⊥ / S′ / (B ∧ S) ∨ Q
Rule falsehood(State& state) {
    if (state.queue.empty()) return Rule::exhausted;
    take_up(state, state.queue.front());
    state.queue.pop_front();
    return Rule::falsehood;
}

//  s = t    ⊤ / S / Q          s ≠ t    ⊥ / S / Q
//  ──────────────────  ≐       ──────────────────  ≠
//    s ≐ t / S / Q               s ≐ t / S / Q
Rule equality(State& state) {
    if (state.bindings.unify(state.goal.arg(0), state.goal.arg(1)))
        return go(state, Rule::equal, top);
    return go(state, Rule::unequal, bottom);
}

//  E holds    ⊤ / S / Q             E does not hold    ⊥ / S / Q
//  ────────────────────  arith      ────────────────────────────  arith⊥
//       E / S / Q                            E / S / Q
Rule arithmetic(State& state) {
    const Term goal = state.goal;
    if (solve_arithmetic({goal}, *state.procedure_of(goal), state.program, state.bindings))
        return go(state, Rule::arithmetic, top);
    return go(state, Rule::arithmetic_fails, bottom);
}

//    A / S / Q
//  ─────────────  ∃
//  ∃x. A / S / Q
Rule existential(State& state) { return go(state, Rule::existential, state.goal.arg(1)); }

//  P leaves B    B / S / Q ∨ (P′ ∧ S)                P fails    ⊥ / S / Q
//  ──────────────────────────────────  built-in      ────────────────────  built-in⊥
//              P / S / Q                                  P / S / Q
//
// B is ⊤ but for a grammar body. P′ is P with its later solutions, if it may have any.
Rule builtin(State& state) {
    const Term left_at = std::exchange(state.progress, empty_stack);
    const Progress resumed{left_at == empty_stack ? Term() : left_at};
    Solved solved = solve_builtin(state, state.goal, resumed);
    if (solved.rest) {
        // P′ is a copy of P as it was before this solution.
        state.bindings.undo(solved.before);
        state.queue.push_back(fork(state, state.goal, solved.rest.term));
        solved = solve_builtin(state, state.goal, resumed);
    }
    return solved.next ? go(state, Rule::builtin, solved.next)
                       : go(state, Rule::builtin_fails, bottom);
}

//  ⊥ / S / Q
//  ─────────  dif⊥      where the two sides of an open dif have become the same
//  A / S / Q
Rule dif_fails(State& state) { return go(state, Rule::dif_fails, bottom); }

struct Match {
    const Record* record;
    std::optional<StoredTerm> doomed;
};

std::vector<Match> matches(State& state) {
    std::vector<Match> found;
    for (Cursor clauses = state.clauses_for(state.goal); clauses; clauses.advance()) {
        const Trial trial(state.bindings);
        const Closure body = resolve(state.bindings, arguments(state.goal), *clauses);
        if (body.term) found.push_back({&*clauses, as_doomed(state, body.build(state.heap()))});
    }
    return found;
}

//  ⊥ / S / Q ∨ (B₁ ∧ S) ∨ … ∨ (Bₙ ∧ S)                            B₁       Bₙ
//  ───────────────────────────────────  expand      for the rules  ──  …  ──
//              P / S / Q                                          P        P
Rule expand(State& state) {
    const std::vector<Match> clauses = matches(state);
    // One branch inherits the variables of P and S. The others are copied before any is bound.
    const auto heir = std::ranges::find_if(clauses, [](const Match& each) { return !each.doomed; });
    const std::size_t first = state.queue.size();
    for (auto match = clauses.begin(); match != clauses.end(); ++match) {
        state.queue.push_back(match->doomed   ? doomed_branch(state, *match->doomed)
                              : match == heir ? heir_with(state, state.goal)
                                              : fork(state, state.goal));
    }
    for (std::size_t i = 0; i < clauses.size(); ++i) {
        if (clauses[i].doomed) continue;
        Term& goal = state.queue[first + i].goal;
        goal = resolve(state.bindings, arguments(goal), *clauses[i].record).build(state.heap());
    }
    return go(state, Rule::expand, bottom);
}

}  // namespace

Rule step(State& state) {
    if (state.goal != bottom && !state.differences_hold()) return dif_fails(state);
    switch (state.meaning_of(state.goal)) {
        case Meaning::clauses: return expand(state);
        case Meaning::conjunction: return conjunction(state);
        case Meaning::truth: return truth(state);
        case Meaning::falsehood: return falsehood(state);
        case Meaning::disjunction:
            return is_if_then_else(state.goal) ? builtin(state) : disjunction(state);
        case Meaning::equality: return equality(state);
        case Meaning::evaluation:
        case Meaning::comparison: return arithmetic(state);
        case Meaning::existential: return existential(state);
        default: return builtin(state);
    }
}

State::State(World& in, const Clause& query, const RunSettings& settings)
    : Run(in, query, settings), goal(query_goal(query).build(heap())) {}

void State::keep(Collector& collector) {
    collector.keep(goal);
    collector.keep(stack);
    collector.keep(progress);
    for (Branch& branch : queue) {
        collector.keep(branch.goal);
        collector.keep(branch.stack);
        collector.keep(branch.answer);
        collector.keep(branch.differences);
        collector.keep(branch.progress);
    }
}

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings) {
    return drive<State>(world, query, settings, [](State& state) { return step(state); });
}

}  // namespace semrun::breadth
