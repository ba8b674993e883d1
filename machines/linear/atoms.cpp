// The rules for an atomic goal: the choice of an assumption or a clause, and the left focus on it.
#include "machines/linear/rules.h"

namespace semrun::linear {
namespace {

AssumptionId before(AssumptionId id) { return AssumptionId{static_cast<std::uint32_t>(id) - 1}; }

/// False of an assumed atom that is not the goal, so that no step is spent on it.
bool may_prove(State& state, AssumptionId id, Term atom) {
    const Term assumed = state.context.formula(id).term;
    if (!is_atom(state.signature.form(assumed))) return true;
    const Trial trial(state.bindings);
    const Eigenvariables::Mark mark = state.eigenvariables.mark();
    const bool unifies = unify(state, assumed, atom);
    state.eigenvariables.undo(mark);
    return unifies;
}

//
//  ───────────────  id⁺      or Δ \ Δ →0 P⁺, with P⁺ ∈ Γ
//  Δ, P⁺ \ Δ →0 P⁺
Rule positive_id(State& state, Term atom, AssumptionId id) {
    unify(state, state.context.formula(id).term, atom);
    if (state.context.level(id) != Level::reusable) use_up(state, id);
    return close(state, Rule::positive_id);
}

//  Δ₀ \ Δ₁; [D] →v P
//  ─────────────────  focus
//   Δ₀, D \ Δ₁ →v P
Rule focus(State& state, Term atom, AssumptionId id) {
    use_up(state, id);
    state.premise = Focus{state.context.formula(id), atom};
    return Rule::focus;
}

//  D ∈ Γ    Δ₀ \ Δ₁; [D] →v P
//  ──────────────────────────  copy
//         Δ₀ \ Δ₁ →v P
Rule copy(State& state, Term atom, AssumptionId id) {
    state.premise = Focus{state.context.formula(id), atom};
    return Rule::copy;
}

/// As `resolve`, but the body is always the clause's own, with slots for its quantifiers to fill.
Closure resolve_head(State& state, Term atom, const Record& record) {
    if (record.head) return resolve(state.bindings, arguments(atom), record);
    const Clause& clause = *record.clause;
    Arena& heap = state.heap();
    const Term values = heap.compound(known("$record"), heap.variables(clause.slots()));
    if (!state.bindings.unify(Closure{clause.head(), values}.build(heap), atom)) return {};
    return {clause.body(), values};
}

//  Δ₀ \ Δ₁ →v G
//  ────────────  clause, where G ⊸ P is an instance of one of the program's
//  Δ₀ \ Δ₁ →v P
Rule clause(State& state, Term atom, Cursor rest) {
    while (rest) {
        const Record& record = *rest;
        rest.advance();
        if (rest) state.save(Candidates{atom, AssumptionId::none, rest});
        Closure body;
        const auto head_unifies = [&] {
            body = resolve_head(state, atom, record);
            return static_cast<bool>(body.term);
        };
        if (state.eigenvariables.permit(head_unifies)) {
            state.details.clause = record.clause->number;
            if (record.clause->is_fact()) return close(state, Rule::flc);
            state.premise = Goal{body};
            return Rule::flc;
        }
        if (rest) state.resume();
    }
    return stuck(state);
}

//
//  ───────────────  id
//  Δ \ Δ; [P] →0 P
Rule id(State& state, const Focus& focus) {
    const Term head = focus.clause.build(state.heap());
    return unify(state, head, focus.atom) ? close(state, Rule::id) : stuck(state);
}

//  Δ₀ \ Δ₁; [D] →v P    Δ₁ \ Δ₂ →w G
//  ─────────────────────────────────  ⊸L
//       Δ₀ \ Δ₂; [G ⊸ D] →v∨w P
Rule lolli_left(State& state, const Focus& focus) {
    state.agenda.push(Goal{focus.clause.arg(0)});
    state.premise = Focus{focus.clause.arg(1), focus.atom};
    return Rule::implies_left;
}

//     Δ₀ \ Δ₁; [D₁] →v P
//  ───────────────────────  &L₁
//  Δ₀ \ Δ₁; [D₁ & D₂] →v P
Rule with_left_1(State& state, const Focus& focus) {
    state.save(focus);
    state.premise = Focus{focus.clause.arg(0), focus.atom};
    return Rule::with_left_1;
}

//    Δ₀ \ Δ₁; [D(t)] →v P
//  ────────────────────────  ∀L
//  Δ₀ \ Δ₁; [∀x. D(x)] →v P
Rule forall_left(State& state, const Focus& focus) {
    state.premise = Focus{instance(state, focus.clause, state.heap().variable()), focus.atom};
    return Rule::forall_left;
}

}  // namespace

//     Δ₀ \ Δ₁; [D₂] →v P
//  ───────────────────────  &L₂
//  Δ₀ \ Δ₁; [D₁ & D₂] →v P
Rule with_left_2(State& state, const Focus& focus) {
    state.premise = Focus{focus.clause.arg(1), focus.atom};
    return Rule::with_left_2;
}

Rule use_focus(State& state, Focus focus) {
    switch (state.signature.form(focus.clause.term)) {
        case Form::negative_atom: return id(state, focus);
        case Form::lolli: return lolli_left(state, focus);
        case Form::with: return with_left_1(state, focus);
        case Form::forall: return forall_left(state, focus);
        default: return stuck(state);  // There is no ⊤L.
    }
}

Rule choose(State& state, Term atom) {
    const bool undefined =
        state.program.language == Language::linear && state.procedure_of(atom) == nullptr;
    return choose(state,
                  {atom, state.context.newest(), undefined ? Cursor() : state.clauses_for(atom)});
}

Rule choose(State& state, Candidates rest) {
    const Term atom = rest.atom;
    const auto next = [&](AssumptionId from) {
        return state.context.candidate(atom, state.level, from);
    };
    for (AssumptionId id = next(rest.from); id != AssumptionId::none; id = rest.from) {
        rest.from = next(before(id));
        if (!may_prove(state, id, atom)) continue;
        if (rest.from != AssumptionId::none || rest.clauses) state.save(rest);
        state.details.clause = ClauseNumber{static_cast<std::uint32_t>(id)};
        if (state.signature.form(atom) == Form::positive_atom) return positive_id(state, atom, id);
        return state.context.level(id) == Level::reusable ? copy(state, atom, id)
                                                          : focus(state, atom, id);
    }
    return clause(state, atom, rest.clauses);
}

}  // namespace semrun::linear
