// The rules for pure goals, and the choice of rule. Local structures on their path are not const, since
// GCC 12 would then keep them in memory, and not in registers.
#include "machines/prolog/prolog.h"

#include "machines/prolog/rules.h"
#include "machines/shared/arithmetic.h"
#include "machines/shared/driver.h"

namespace semrun::prolog {
namespace {

using Kind = Alternative::Kind;

/// Builds the arguments of A where `resolve` wants them.
[[gnu::always_inline]] inline const Term* load_arguments(State& state) {
    Closure atom = state.goal.closure;
    if (!atom.values || !atom.term.is_compound()) return arguments(atom.term);
    const std::span<const Term> patterns = atom.term.args();
    if (patterns.size() > state.arguments.size()) [[unlikely]]
        state.arguments.resize(patterns.size());
    Term* next = state.arguments.data();
    for (Term pattern : patterns) *next++ = Closure{pattern, atom.values}.plain(state.heap());
    return state.arguments.data();
}

/// Makes A the body of the first of the clauses whose head unifies, and saves the later ones.
[[gnu::always_inline]] inline bool enter_clause(State& state, const Term* args, Cursor clauses) {
    auto [clause, body, before] = resolve_first(state.bindings, args, clauses);
    if (clause == nullptr) return false;
    const Origin origin = state.here();
    if (clauses) {
        state.failure.save({Kind::clauses, state.this_step(), state.goal, state.stack, clauses},
                           before);
    }
    state.goal = {body, origin};
    state.details.clause = clause->number;
    return true;
}

//  B / S / (P′ ∧ S) ∨ F      P :- B is the first clause for P, and P′ is P with the later ones.
//  ────────────────────  atom
//       P / S / F            A cut in B has origin F.
[[gnu::always_inline]] inline Rule atom(State& state, const Database::Target& target) {
    if (target.changed()) return lookup(state, *target.procedure);
    const Term* const args = load_arguments(state);
    const Key key = target.functor.arity() > 0 ? key_of(args[0].deref()) : Key::any;
    if (enter_clause(state, args, state.database.clauses(target, key))) return Rule::atom;
    return go(state, Rule::no_clause, bottom);
}

//  A / B ∧ S / F
//  ─────────────  ∧
//  A ∧ B / S / F
[[gnu::always_inline]] inline Rule conjunction(State& state) {
    state.stack.push(state.goal.arg(1), state.heap());
    return go(state, Rule::conjunction, state.goal.arg(0));
}

Rule reach_marker(State& state, Marker marker, const Goal& entry) {
    switch (marker) {
        case Marker::commit: return commit(state, entry.origin);
        case Marker::soft_commit: return soft_commit(state, entry.origin);
        case Marker::refute: return negation_fails(state, entry.origin);
        case Marker::handle: return catch_exit(state, entry.origin);
        case Marker::collect: break;
    }
    return collect(state, entry.closure.values);
}

//    B / S / F
//  ─────────────  ⊤          ─────────  and ⊥ asks for the next answer
//  ⊤ / B ∧ S / F             ⊤ / ⊤ / F
[[gnu::always_inline]] inline Rule truth(State& state) {
    if (state.stack.empty()) return go(state, Rule::answer, bottom);
    Goal next = state.stack.first();
    state.stack = state.stack.rest();
    if (auto marker = Stack::marker(next)) return reach_marker(state, *marker, next);
    return go(state, Rule::truth, next);
}

//  A / S / (B ∧ S) ∨ F
//  ───────────────────  ∨
//     A ∨ B / S / F
Rule disjunction(State& state) {
    Goal goal = state.goal;
    if (is_if_then_else(goal.term())) return condition(state, goal.arg(0), goal.arg(1));
    state.save(Kind::goal, goal.arg(1));
    return go(state, Rule::disjunction, goal.arg(0));
}

//       B / S / F                   B / S / (P″ ∧ S) ∨ F
//  ────────────────────  ⊥          ─────────────────────  redo
//  ⊥ / S′ / (B ∧ S) ∨ F             ⊥ / S′ / (P′ ∧ S) ∨ F
//
// An alternative with no clause whose head unifies is ⊥ itself, and is passed without a step.
[[gnu::always_inline]] inline Rule falsehood(State& state) {
    while (!state.failure.empty()) {
        Alternative alternative = state.failure.resume();
        state.goal = alternative.goal;
        state.stack = alternative.stack;
        switch (alternative.kind) {
            case Kind::clauses:
                if (enter_clause(state, load_arguments(state), alternative.clauses))
                    return Rule::redo;
                break;
            case Kind::retry:
                state.resumed = {alternative.progress, alternative.clauses};
                [[fallthrough]];
            case Kind::goal: return Rule::falsehood;
            case Kind::collected: return collected(state);
            case Kind::spent: break;
        }
    }
    return Rule::exhausted;
}

//  s = t    ⊤ / S / F          s ≠ t    ⊥ / S / F
//  ──────────────────  ≐       ──────────────────  ≠
//    s ≐ t / S / F               s ≐ t / S / F
Rule equality(State& state) {
    const Term left = state.goal.closure.arg(0).plain(state.heap());
    const Term right = state.goal.closure.arg(1).plain(state.heap());
    if (state.bindings.unify(left, right)) return go(state, Rule::equal, top);
    return go(state, Rule::unequal, bottom);
}

//  E holds    ⊤ / S / F             E does not hold    ⊥ / S / F
//  ────────────────────  arith      ────────────────────────────  arith⊥
//       E / S / F                            E / S / F
//
// With random/1 or a clock in it, E is no fact of arithmetic, but the result of a built-in.
[[gnu::always_inline]] inline Rule arithmetic(State& state, const Procedure& relation) {
    Chance& chance = state.chance;
    chance.used = false;
    const bool holds =
        solve_arithmetic(state.goal.closure, relation, state.program, state.bindings, &chance);
    if (!chance.used) [[likely]] {
        return holds ? go(state, Rule::arithmetic, top) : go(state, Rule::arithmetic_fails, bottom);
    }
    if (holds) state.details.term = state.goal.closure.build(state.heap());
    return holds ? go(state, Rule::builtin, top) : go(state, Rule::builtin_fails, bottom);
}

/// The rules of `builtin`.
Rule function(State& state, const Procedure& procedure) {
    const ShortCut short_cut = state.short_cuts[static_cast<std::size_t>(procedure.id)];
    if (short_cut == nullptr || state.resumed) return builtin(state);
    switch (short_cut(state.goal.closure, state.bindings)) {
        case Shortly::holds: return go(state, Rule::builtin, top);
        case Shortly::fails: return go(state, Rule::builtin_fails, bottom);
        case Shortly::undecided: break;
    }
    return builtin(state);
}

//  ⊥ / S / F
//  ─────────  dif⊥      where the two sides of an open dif have become the same
//  A / S / F
Rule dif_fails(State& state) { return go(state, Rule::dif_fails, bottom); }

[[gnu::always_inline]] inline Rule apply_rule(State& state) {
    const Term goal = state.goal.term();
    if (state.has_side_conditions) [[unlikely]] {
        if (!state.differences_hold() && goal != bottom.term()) return dif_fails(state);
        if (state.needs_cleanup()) return cleanup(state);
    }
    if (!goal.is_compound()) {
        if (goal == top.term()) return truth(state);
        if (goal == bottom.term()) return falsehood(state);
        if (goal == known("!")) return cut(state);
    }
    Functor functor = goal.functor();
    if (functor == known(",", 2)) return conjunction(state);
    const Database::Target& target = state.database.target(functor);
    const Procedure* const procedure = target.procedure;
    if (procedure == nullptr) {
        state.unknown_procedure(functor);
        return go(state, Rule::no_clause, bottom);
    }
    if (target.meaning == Meaning::clauses) return atom(state, target);
    switch (target.meaning) {
        case Meaning::falsehood: return falsehood(state);
        case Meaning::disjunction: return disjunction(state);
        case Meaning::existential: return existential(state);
        case Meaning::equality: return equality(state);
        case Meaning::evaluation:
        case Meaning::comparison: return arithmetic(state, *procedure);
        case Meaning::if_then:
        case Meaning::soft_if_then: return condition(state, state.goal, std::nullopt);
        case Meaning::negation: return negation(state);
        case Meaning::disequality: return apart(state);
        case Meaning::call: return call(state);
        case Meaning::once: return once(state);
        case Meaning::catching: return catching(state);
        case Meaning::throwing: return throwing(state);
        case Meaning::findall: return findall(state, *procedure);
        case Meaning::grammar: return phrase(state);
        case Meaning::function: return function(state, *procedure);
        default: return builtin(state);
    }
}

[[gnu::always_inline]] inline Rule take_step(State& state) {
    try {
        return apply_rule(state);
    } catch (const PrologError& error) {
        return throwing(state, error);
    } catch (const std::bad_alloc&) {
        return throwing(state, resource_error("memory"));
    }
}

struct RightRules {
    [[gnu::always_inline]] Rule operator()(State& state) const { return take_step(state); }
};

}  // namespace

Rule step(State& state) { return take_step(state); }

std::unique_ptr<Machine> start(World& world, const Clause& query, const RunSettings& settings) {
    return drive<State>(world, query, settings, RightRules{});
}

}  // namespace semrun::prolog
