// In the figures Γ is left out. docs/linear.md says why these rules lose no proof.
#include "checker/linear/refuter_rules.h"

#include <utility>

#include "checker/refutation/arithmetic.h"

namespace semrun::linear {

RefuterRules::RefuterRules(const Signature& signature, const Clause& query, std::size_t memory,
                           Effort& effort)
    : signature_(signature),
      effort_(effort),
      branch_(memory),
      query_{query.body(), heap().variables(query.slots())} {
    now_.premise = Premise{query_};
    for (const Declaration* resource : signature.resources())
        assume({formula_of(*resource), heap().variables(resource->term.slots())});
}

Outcome RefuterRules::apply() {
    if (!now_.premise) return after_premise();
    if (now_.premise->focus) return on_focus(now_.premise->focus->formula);
    if (now_.premise->pending == nullptr) return on_goal(now_.premise->goal);
    const List<Named> pending = now_.premise->pending;
    now_.premise->pending = pending->next;
    return on_assumption(pending->item.formula);
}

void RefuterRules::enter(const Way& way, const Snapshot& fork) {
    branch_.restore(fork.branch);
    index_.undo(fork.index);
    constants_.undo(fork.constants);
    switch (way.rule) {
        case Rule::or_right_1: return plus_right(0);
        case Rule::or_right_2: return plus_right(1);
        case Rule::with_left_1: return with_left(0);
        case Rule::with_left_2: return with_left(1);
        case Rule::focus: return focus(way.assumption);
        case Rule::copy: return copy(way.assumption);
        default: return clause(*way.clause);
    }
}

// Unification.

template <class Unify>
std::optional<Closing> RefuterRules::bind(Unify unify, Closing otherwise) {
    const Unifier::Mark bindings = branch_.unifier.mark();
    const bool unified = unify();
    if (unified && constants_.allow(bindings)) return std::nullopt;
    branch_.unifier.undo(bindings);
    return unified ? Closing::not_fresh : otherwise;
}

template <class Unify>
bool RefuterRules::could_bind(Unify unify) {
    const Unifier::Mark bindings = branch_.unifier.mark();
    const FreshConstants::Mark limits = constants_.mark();
    effort_.spend_looks(1);
    const bool bound = !bind(unify);
    branch_.unifier.undo(bindings);
    constants_.undo(limits);
    return bound;
}

bool RefuterRules::unify(const Formula& left, const Formula& right) {
    return branch_.unifier.unify(left.built(heap()), right.built(heap()));
}

// Right rules.

Outcome RefuterRules::on_goal(Formula goal) {
    switch (const Form form = signature_.form(goal.pattern)) {
        case Form::negative_atom:
        case Form::positive_atom: return on_atom(goal);
        case Form::tensor: return tensor_right(goal);
        case Form::one: return one_right();
        case Form::plus: return Ways{{Rule::or_right_1}, {Rule::or_right_2}};
        case Form::zero: return Closing::no_rule;
        case Form::with: return with_right(goal);
        case Form::top: return top_right();
        case Form::lolli: return lolli_right(goal);
        case Form::bang: return bang_right(goal);
        case Form::forall: return forall_right(goal);
        case Form::exists:
        case Form::hiding: return exists_right(goal, form);
        case Form::equality: return equal_right(goal);
        case Form::arithmetic: return arithmetic_right(goal);
        default: return Closing::undecided;
    }
}

//  Δ₀ \ Δ₁ →v G₁    Δ₁ \ Δ₂ →w G₂
//  ──────────────────────────────  ⊗R
//      Δ₀ \ Δ₂ →v∨w G₁ ⊗ G₂
Outcome RefuterRules::tensor_right(const Formula& goal) {
    branch_.wait(goal.part(1));
    return go_on(Rule::tensor_right, goal.part(0));
}

//
//  ──────────  1R
//  Δ \ Δ →0 1
Outcome RefuterRules::one_right() { return done(Rule::one_right); }

//     Δ₀ \ Δ₁ →v Gᵢ
//  ──────────────────  ⊕Rᵢ
//  Δ₀ \ Δ₁ →v G₁ ⊕ G₂
void RefuterRules::plus_right(std::size_t side) {
    now_.premise->goal = now_.premise->goal.part(side);
}

//  Δ₀ \ Δ₁ →v G₁    Δ₂ \ Δ₃ →w G₂
//  ──────────────────────────────  &R      `second` gives Δ₂, and `join` gives Δ₄
//      Δ₀ \ Δ₄ →v∧w G₁ & G₂
Outcome RefuterRules::with_right(const Formula& goal) {
    share(goal.part(1), nullptr);
    return go_on(Rule::with_right, goal.part(0));
}

//
//  ──────────  ⊤R
//  Δ \ Δ →1 ⊤
Outcome RefuterRules::top_right() {
    now_.consumption.slack = true;
    return done(Rule::top_right);
}

//  Δ₀ \ Δ₁; A →v G
//  ────────────────  ⊸R
//  Δ₀ \ Δ₁ →v A ⊸ G
Outcome RefuterRules::lolli_right(const Formula& goal) {
    assume(goal.part(0));
    return go_on(Rule::lolli_right, goal.part(1));
}

//  · \ · →v G
//  ───────────  !R      `reopen` gives Δ back
//  Δ \ Δ →0 !G
Outcome RefuterRules::bang_right(const Formula& goal) {
    branch_.wait(BangEnd{now_.consumption.slack});
    now_.depth = deeper(now_.depth, 1);
    return go_on(Rule::bang_right, goal.part(0));
}

//    Δ₀ \ Δ₁ →v G(c)
//  ───────────────────  ∀R, with c fresh
//  Δ₀ \ Δ₁ →v ∀x. G(x)
Outcome RefuterRules::forall_right(const Formula& goal) {
    return go_on(Rule::forall_right, goal.instance(constants_.make(), heap()));
}

//    Δ₀ \ Δ₁ →v G(X)
//  ───────────────────  ∃R, with a new variable for every witness      In T^G, T is in place.
//  Δ₀ \ Δ₁ →v ∃x. G(x)
Outcome RefuterRules::exists_right(const Formula& goal, Form form) {
    return go_on(Rule::exists_right,
                 form == Form::hiding ? goal.part(1) : goal.instance(heap().variable(), heap()));
}

//
//  ──────────────  ≐R
//  Δ \ Δ →0 t ≐ t
Outcome RefuterRules::equal_right(const Formula& goal) {
    if (const auto why = bind([&] { return unify(goal.part(0), goal.part(1)); })) return *why;
    return done(Rule::equal_right);
}

//   E holds
//  ──────────  arithR      An E that has no value is not false: a later binding may give it one.
//  Δ \ Δ →0 E
Outcome RefuterRules::arithmetic_right(const Formula& goal) {
    std::optional<bool> holds;
    const auto solve = [&] {
        holds = try_arithmetic(goal.built(heap()), signature_.program(), branch_.unifier);
        return holds.value_or(false);
    };
    if (const auto why = bind(solve, Closing::false_arithmetic))
        return holds.has_value() ? *why : Closing::undecided;
    return done(Rule::arithmetic_right);
}

// Atoms.

/// One way for each assumption and each clause, but for those that are seen at once not to fit.
Outcome RefuterRules::on_atom(const Formula& goal) {
    const Term atom = goal.built(heap());
    Ways ways;
    for (const Stored candidate : index_.candidates(atom)) {
        const Formula assumed = branch_[candidate].named.formula;
        const auto fits = [&] { return branch_.unifier.unify(assumed.built(heap()), atom); };
        if (is_atom(signature_.form(assumed.pattern)) && !could_bind(fits)) continue;
        const bool reusable = branch_[candidate].depth == Depth::gamma;
        ways.push_back({reusable ? Rule::copy : Rule::focus, candidate});
    }
    for (const Clause* each = clauses_.next_match(atom); each != nullptr;
         each = clauses_.next_match(atom, each->number)) {
        if (could_bind([&] { return branch_.unifier.unify_head(*each, atom) != nullptr; }))
            ways.push_back({.rule = Rule::flc, .clause = each});
    }
    if (ways.empty()) return Closing::no_head;
    return ways;
}

//  Δ₀ \ Δ₁; [D] →v P
//  ─────────────────  focus
//   Δ₀, D \ Δ₁ →v P
void RefuterRules::focus(Stored resource) {
    use_up(resource);
    put_in_focus(branch_[resource].named.formula);
}

//  D ∈ Γ    Δ₀ \ Δ₁; [D] →v P
//  ──────────────────────────  copy
//         Δ₀ \ Δ₁ →v P
void RefuterRules::copy(Stored assumption) { put_in_focus(branch_[assumption].named.formula); }

//  Δ₀ \ Δ₁ →v Gθ
//  ─────────────  clause, for a program clause G ⊸ P, which `on_atom` has seen to fit
//  Δ₀ \ Δ₁ →v Pθ
void RefuterRules::clause(const Clause& clause) {
    const Term* values = nullptr;
    bind([&] {
        values = branch_.unifier.unify_head(clause, now_.premise->goal.built(heap()));
        return values != nullptr;
    });
    now_.premise->goal = {clause.body(), {values, clause.slots()}};
    if (clause.is_fact()) done(Rule::flc);
}

Outcome RefuterRules::on_focus(Formula focus) {
    switch (signature_.form(focus.pattern)) {
        case Form::negative_atom:
        case Form::positive_atom: return id(focus);
        case Form::lolli: return lolli_left(focus);
        case Form::with: return Ways{{Rule::with_left_1}, {Rule::with_left_2}};
        case Form::top: return Closing::no_rule;
        case Form::forall: return forall_left(focus);
        default: return Closing::undecided;
    }
}

//
//  ───────────────  id
//  Δ \ Δ; [P] →0 P
Outcome RefuterRules::id(const Formula& focus) {
    if (const auto why = bind([&] { return unify(focus, now_.premise->goal); })) return *why;
    return done(Rule::id);
}

//  Δ₀ \ Δ₁; [D] →v P    Δ₁ \ Δ₂ →w G
//  ─────────────────────────────────  ⊸L
//       Δ₀ \ Δ₂; [G ⊸ D] →v∨w P
Outcome RefuterRules::lolli_left(const Formula& focus) {
    branch_.wait(focus.part(0));
    put_in_focus(focus.part(1));
    return Rule::implies_left;
}

//     Δ₀ \ Δ₁; [Dᵢ] →v P
//  ───────────────────────  &Lᵢ
//  Δ₀ \ Δ₁; [D₁ & D₂] →v P
void RefuterRules::with_left(std::size_t side) {
    put_in_focus(now_.premise->focus->formula.part(side));
}

//    Δ₀ \ Δ₁; [D(X)] →v P
//  ────────────────────────  ∀L, with a new variable for every witness
//  Δ₀ \ Δ₁; [∀x. D(x)] →v P
Outcome RefuterRules::forall_left(const Formula& focus) {
    put_in_focus(focus.instance(heap().variable(), heap()));
    return Rule::forall_left;
}

// The left rules for Ω. They are invertible, so there is nothing to choose.

Outcome RefuterRules::on_assumption(Formula assumed) {
    switch (signature_.form(assumed.pattern)) {
        case Form::tensor: return tensor_left(assumed);
        case Form::one: return one_left();
        case Form::plus: return plus_left(assumed);
        case Form::zero: return zero_left();
        case Form::exists: return exists_left(assumed);
        case Form::bang: return bang_left(assumed);
        default: return store(assumed);
    }
}

//  Δ₀ \ Δ₁; A₁, A₂, Ω →v G
//  ────────────────────────  ⊗L
//  Δ₀ \ Δ₁; A₁ ⊗ A₂, Ω →v G
Outcome RefuterRules::tensor_left(const Formula& assumed) {
    assume(assumed.part(1));
    assume(assumed.part(0));
    return Rule::tensor_left;
}

//   Δ₀ \ Δ₁; Ω →v G
//  ──────────────────  1L
//  Δ₀ \ Δ₁; 1, Ω →v G
Outcome RefuterRules::one_left() { return Rule::one_left; }

//  Δ₀ \ Δ₁; A₁, Ω →v G    Δ₂ \ Δ₃; A₂, Ω →w G
//  ──────────────────────────────────────────  ⊕L      Δ₂ and Δ₄ as in &R
//          Δ₀ \ Δ₄; A₁ ⊕ A₂, Ω →v∧w G
Outcome RefuterRules::plus_left(const Formula& assumed) {
    share(now_.premise->goal,
          branch_.cons(Named{assumed.part(1), Hypothesis::none}, now_.premise->pending));
    assume(assumed.part(0));
    return Rule::plus_left;
}

//
//  ────────────────  0L
//  Δ \ Δ; 0, Ω →1 G
Outcome RefuterRules::zero_left() {
    now_.consumption.slack = true;
    return done(Rule::zero_left);
}

//    Δ₀ \ Δ₁; A(c), Ω →v G
//  ─────────────────────────  ∃L, with c fresh
//  Δ₀ \ Δ₁; ∃x. A(x), Ω →v G
Outcome RefuterRules::exists_left(const Formula& assumed) {
    assume(assumed.instance(constants_.make(), heap()));
    return Rule::exists_left;
}

//  Γ, D; Δ₀ \ Δ₁; Ω →v G
//  ──────────────────────  !L
//  Γ; Δ₀ \ Δ₁; !D, Ω →v G
Outcome RefuterRules::bang_left(const Formula& assumed) {
    open_scope(assumed.part(0), Depth::gamma);
    return Rule::bang_left;
}

//    Δ₀, D \ Δ₁; Ω →v G
//  ──────────────────────  store      `release` takes D out of Δ₁
//  Δ₀ \ Δ₁ - D; D, Ω →v G
Outcome RefuterRules::store(const Formula& assumed) {
    open_scope(assumed, now_.depth);
    return Rule::store;
}

// The side conditions that wait for a premise.

Outcome RefuterRules::after_premise() {
    if (now_.waiting == nullptr) return Closing::proved;
    const Waiting& waiting = now_.waiting->item;
    if (const auto* const scope = std::get_if<ScopeEnd>(&waiting)) return release(*scope);
    if (const auto* const other = std::get_if<OtherPremise>(&waiting)) return second(*other);
    if (const auto* const comparison = std::get_if<Comparison>(&waiting)) return join(*comparison);
    return reopen(std::get<BangEnd>(waiting));
}

//  D ∉ Δ₁, or v = 1 within the scope of D
//  ──────────────────────────────────────  release
//             Δ₁  to  Δ₁ - D
Outcome RefuterRules::release(const ScopeEnd& scope) {
    const bool left = branch_[scope.assumption].depth == now_.depth;
    if (left && !now_.consumption.slack) return Closing::unused;
    index_.move(scope.assumption, Depth::nowhere);
    now_.consumption.slack = now_.consumption.slack || scope.slack_before;
    return resume(Rule::release);
}

//    v = 0                    v = 1
//  ──────────────  second   ─────────  second
//  Δ₂ = Δ₀ - Δ₁              Δ₂ = Δ₀
Outcome RefuterRules::second(const OtherPremise& other) {
    Consumption first{nullptr, now_.consumption.slack};
    if (!first.slack) now_.depth = deeper(now_.depth, 1);
    for (List<Stored> used = now_.consumption.used; used != other.before.used; used = used->next) {
        const bool its_own = static_cast<std::size_t>(used->item) >= other.shared;
        if (its_own) continue;
        first.used = branch_.cons(used->item, first.used);
        index_.move(used->item, now_.depth);
    }
    now_.waiting = now_.waiting->next;
    branch_.wait(Comparison{first, other.before.slack});
    now_.consumption = {other.before.used, false};
    now_.premise = Premise{other.goal, other.pending};
    return Rule::second;
}

//  Δ₃ has nothing of Δ₀ - Δ₁, or w = 1
//  ───────────────────────────────────  join
//          Δ₄ = Δ₁ - (Δ₂ - Δ₃)
Outcome RefuterRules::join(const Comparison& comparison) {
    const Consumption& first = comparison.first;
    for (List<Stored> used = first.used; used != nullptr; used = used->next) {
        if (branch_[used->item].depth == Depth::nowhere) continue;
        if (!now_.consumption.slack) return Closing::unequal_use;
        use_up(used->item);
    }
    if (!first.slack) now_.depth = deeper(now_.depth, -1);
    now_.consumption.slack = comparison.slack_before || (first.slack && now_.consumption.slack);
    return resume(Rule::join);
}

//
//  ──────────────────────  reopen      A ⊤ under ! has seen nothing of Δ, and can take nothing.
//  · with v  to  Δ with 0
Outcome RefuterRules::reopen(const BangEnd& end) {
    now_.depth = deeper(now_.depth, -1);
    now_.consumption.slack = end.slack_before;
    return resume(Rule::reopen);
}

// What the rules share.

Rule RefuterRules::go_on(Rule rule, const Formula& goal) {
    now_.premise->goal = goal;
    return rule;
}

/// The premise is proved. If a goal waits next, that becomes the premise.
Rule RefuterRules::done(Rule rule) {
    now_.premise.reset();
    if (now_.waiting != nullptr && std::holds_alternative<Formula>(now_.waiting->item)) {
        now_.premise = Premise{std::get<Formula>(now_.waiting->item)};
        now_.waiting = now_.waiting->next;
    }
    return rule;
}

/// The side condition that waited is met.
Rule RefuterRules::resume(Rule rule) {
    now_.waiting = now_.waiting->next;
    return done(rule);
}

void RefuterRules::assume(const Formula& formula) {
    now_.premise->pending = branch_.cons(Named{formula, Hypothesis::none}, now_.premise->pending);
}

void RefuterRules::put_in_focus(const Formula& formula) {
    now_.premise->focus = Named{formula, Hypothesis::none};
}

void RefuterRules::open_scope(const Formula& assumed, Depth depth) {
    branch_.wait(
        ScopeEnd{index_.store(assumed, depth), std::exchange(now_.consumption.slack, false)});
}

void RefuterRules::share(const Formula& goal, List<Named> pending) {
    branch_.wait(OtherPremise{goal, pending, branch_.assumptions().size(), now_.consumption});
    now_.consumption.slack = false;
}

void RefuterRules::use_up(Stored resource) {
    index_.move(resource, Depth::nowhere);
    now_.consumption.used = branch_.cons(resource, now_.consumption.used);
}

}  // namespace semrun::linear
