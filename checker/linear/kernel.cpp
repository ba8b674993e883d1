#include "checker/linear/kernel.h"

#include <algorithm>

#include "semantics/arithmetic/evaluate.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun::linear {
namespace {

struct Wrong {
    std::string_view reason;
};

void require(bool condition, std::string_view reason) {
    if (!condition) throw Wrong{reason};
}

/// The variables of all terms that a proof has brought in so far. Every sequent so far is made of the
/// text of the program and the query, and of those terms. So any other variable is fresh.
class Mentions {
public:
    void add(std::span<const Term> terms) { unread_.push_back(terms); }

    bool has(Term variable) {
        while (!unread_.empty()) {
            const std::span<const Term> terms = unread_.back();
            unread_.pop_back();
            for (const Term each : terms) {
                const Term term = each.deref();
                if (!term.known_ground() && seen_.insert(term).second) add(term.args());
            }
        }
        return seen_.contains(variable);
    }

private:
    std::vector<std::span<const Term>> unread_;
    std::unordered_set<Term, TermHash> seen_;
};

/// One function a rule. Each has the conclusion in `delta_` and `goal_`, and opens the premises.
class Rules {
public:
    Rules(const Signature& signature, Arena& scratch, std::size_t steps, const Formula& goal)
        : signature_(signature),
          scratch_(scratch),
          hypotheses_(1 + signature.resources().size() + steps),
          delta_(hypotheses_.empty()),
          goal_(goal) {
        for (const Declaration* resource : signature.resources()) {
            add(Hypothesis{static_cast<std::uint32_t>(delta_.size + 1)},
                {formula_of(*resource), scratch.variables(resource->term.slots())}, delta_);
        }
        mentions_.add(goal.values);
        premise(goal);
    }

    bool finished() const { return open_.empty(); }
    Sequent sequent() const { return {hypotheses_, delta_, goal_}; }

    /// Goes on to the first open premise.
    void advance() {
        require(!finished(), "the proof goes on after its last premise");
        const Premise next = open_.back();
        open_.pop_back();
        hypotheses_.undo(next.contexts);
        delta_ = next.delta;
        goal_ = next.goal;
    }

    void apply(const SequentStep& step) {
        switch (step.rule) {
            case SequentRule::id: return id(step);
            case SequentRule::copy: return copy(step);
            case SequentRule::clause: return clause(step);
            case SequentRule::tensor_right: return tensor_right(step);
            case SequentRule::tensor_left: return tensor_left(step);
            case SequentRule::one_right: return one_right();
            case SequentRule::one_left: return one_left(step);
            case SequentRule::plus_right_1: return plus_right(0);
            case SequentRule::plus_right_2: return plus_right(1);
            case SequentRule::plus_left: return plus_left(step);
            case SequentRule::zero_left: return zero_left(step);
            case SequentRule::with_right: return with_right();
            case SequentRule::with_left_1: return with_left(step, 0);
            case SequentRule::with_left_2: return with_left(step, 1);
            case SequentRule::top_right: return top_right();
            case SequentRule::lolli_right: return lolli_right(step);
            case SequentRule::lolli_left: return lolli_left(step);
            case SequentRule::bang_right: return bang_right();
            case SequentRule::bang_left: return bang_left(step);
            case SequentRule::forall_right: return forall_right(step);
            case SequentRule::forall_left: return forall_left(step);
            case SequentRule::exists_right: return exists_right(step);
            case SequentRule::exists_left: return exists_left(step);
            case SequentRule::equal_right: return equal_right();
            case SequentRule::arithmetic_right: return arithmetic_right();
        }
        require(false, "there is no such rule");
    }

private:
    //
    //  ────────  id
    //  Γ; P → P
    void id(const SequentStep& step) {
        const Formula assumed = take(step.used);
        require(is_atom(signature_.form(goal_.pattern)), "id concludes only an atom");
        require(identical(assumed.built(scratch_), goal_.built(scratch_)),
                "the resource is not the goal");
        require_no_resources();
    }

    //  Γ, A; Δ, A → G
    //  ──────────────  copy
    //   Γ, A; Δ → G
    void copy(const SequentStep& step) {
        require(hypotheses_.is_in(step.used, Zone::gamma), "the assumption is not in Γ");
        premise_with(step.fresh, hypotheses_.formula(step.used), goal_);
    }

    //  Γ; Δ → Gθ
    //  ─────────  for a program clause G ⊸ P        ─────────  for a fact P
    //  Γ; Δ → Pθ                                    Γ; · → Pθ
    void clause(const SequentStep& step) {
        require(is_atom(signature_.form(goal_.pattern)), "a clause concludes only an atom");
        require(is_in_program(step.clause), "the clause is not the program's");
        require(step.instance.size() == step.clause->slots(), "the instance is not of the clause");
        require(identical(Formula{step.clause->head(), step.instance}.built(scratch_),
                          goal_.built(scratch_)),
                "the instance of the head is not the goal");
        mentions_.add(step.instance);
        if (step.clause->is_fact()) return require_no_resources();
        premise({step.clause->body(), step.instance});
    }

    //  Γ; Δ₁ → A    Γ; Δ₂ → B
    //  ──────────────────────  ⊗R
    //    Γ; Δ₁, Δ₂ → A ⊗ B
    void tensor_right(const SequentStep& step) {
        require_goal(Form::tensor);
        const auto [first, second] = divide(step.split);
        premise(second, goal_.part(1));
        premise(first, goal_.part(0));
    }

    //  Γ; Δ, A, B → G
    //  ───────────────  ⊗L
    //  Γ; Δ, A ⊗ B → G
    void tensor_left(const SequentStep& step) {
        const Formula pair = take(step.used, Form::tensor);
        add(step.used, pair.part(0), delta_);
        premise_with(step.fresh, pair.part(1), goal_);
    }

    //
    //  ────────  1R
    //  Γ; · → 1
    void one_right() const {
        require_goal(Form::one);
        require_no_resources();
    }

    //   Γ; Δ → G
    //  ───────────  1L
    //  Γ; Δ, 1 → G
    void one_left(const SequentStep& step) {
        take(step.used, Form::one);
        premise(goal_);
    }

    //    Γ; Δ → Aᵢ
    //  ──────────────  ⊕Rᵢ
    //  Γ; Δ → A₁ ⊕ A₂
    void plus_right(std::size_t side) {
        require_goal(Form::plus);
        premise(goal_.part(side));
    }

    //  Γ; Δ, A → G    Γ; Δ, B → G
    //  ──────────────────────────  ⊕L
    //       Γ; Δ, A ⊕ B → G
    void plus_left(const SequentStep& step) {
        const Formula cases = take(step.used, Form::plus);
        premise_with(step.used, cases.part(1), goal_);
        take(step.used);
        premise_with(step.used, cases.part(0), goal_);
    }

    //
    //  ───────────  0L
    //  Γ; Δ, 0 → G
    void zero_left(const SequentStep& step) { take(step.used, Form::zero); }

    //  Γ; Δ → A    Γ; Δ → B
    //  ────────────────────  &R
    //      Γ; Δ → A & B
    void with_right() {
        require_goal(Form::with);
        premise(goal_.part(1));
        premise(goal_.part(0));
    }

    //    Γ; Δ, Aᵢ → G
    //  ─────────────────  &Lᵢ
    //  Γ; Δ, A₁ & A₂ → G
    void with_left(const SequentStep& step, std::size_t side) {
        premise_with(step.used, take(step.used, Form::with).part(side), goal_);
    }

    //
    //  ────────  ⊤R
    //  Γ; Δ → ⊤
    void top_right() const { require_goal(Form::top); }

    //  Γ; Δ, A → B
    //  ────────────  ⊸R
    //  Γ; Δ → A ⊸ B
    void lolli_right(const SequentStep& step) {
        require_goal(Form::lolli);
        premise_with(step.fresh, goal_.part(0), goal_.part(1));
    }

    //  Γ; Δ₁, B → G    Γ; Δ₂ → A
    //  ─────────────────────────  ⊸L
    //    Γ; Δ₁, Δ₂, A ⊸ B → G
    void lolli_left(const SequentStep& step) {
        const Formula implication = take(step.used, Form::lolli);
        auto [first, second] = divide(step.split);
        premise(second, implication.part(0));
        add(step.used, implication.part(1), first);
        premise(first, goal_);
    }

    //  Γ; · → A
    //  ─────────  !R
    //  Γ; · → !A
    void bang_right() {
        require_goal(Form::bang);
        require_no_resources();
        premise(goal_.part(0));
    }

    //  Γ, A; Δ → G
    //  ────────────  !L
    //  Γ; Δ, !A → G
    void bang_left(const SequentStep& step) {
        hypotheses_.put(step.used, take(step.used, Form::bang).part(0), Zone::gamma);
        premise(goal_);
    }

    //    Γ; Δ → A(c)
    //  ───────────────  ∀R, with c fresh
    //  Γ; Δ → ∀x. A(x)
    void forall_right(const SequentStep& step) {
        require_goal(Form::forall);
        premise(goal_.instance(fresh_constant(step), scratch_));
    }

    //    Γ; Δ, A(t) → G
    //  ──────────────────  ∀L
    //  Γ; Δ, ∀x. A(x) → G
    void forall_left(const SequentStep& step) {
        const Formula all = take(step.used, Form::forall);
        premise_with(step.used, all.instance(witness(step), scratch_), goal_);
    }

    //    Γ; Δ → A(t)
    //  ───────────────  ∃R      In Prolog's T^A the witness T is already in place.
    //  Γ; Δ → ∃x. A(x)
    void exists_right(const SequentStep& step) {
        if (signature_.form(goal_.pattern) == Form::hiding) return premise(goal_.part(1));
        require_goal(Form::exists);
        premise(goal_.instance(witness(step), scratch_));
    }

    //    Γ; Δ, A(c) → G
    //  ──────────────────  ∃L, with c fresh
    //  Γ; Δ, ∃x. A(x) → G
    void exists_left(const SequentStep& step) {
        const Formula some = take(step.used, Form::exists);
        premise_with(step.used, some.instance(fresh_constant(step), scratch_), goal_);
    }

    //
    //  ────────────  ≐R
    //  Γ; · → t ≐ t
    void equal_right() {
        require_goal(Form::equality);
        require(identical(goal_.part(0).built(scratch_), goal_.part(1).built(scratch_)),
                "the two sides differ");
        require_no_resources();
    }

    //  E holds
    //  ────────  arithR
    //  Γ; · → E
    void arithmetic_right() {
        require_goal(Form::arithmetic);
        require(holds(goal_.built(scratch_), signature_.program(), scratch_),
                "the arithmetic does not hold");
        require_no_resources();
    }

    // Contexts.

    Formula take(Hypothesis name) {
        require(hypotheses_.is_in(name, delta_.zone), "the resource is not in Δ");
        hypotheses_.put(name, hypotheses_.formula(name), Zone::nowhere);
        --delta_.size;
        return hypotheses_.formula(name);
    }

    Formula take(Hypothesis name, Form form) {
        const Formula taken = take(name);
        require(signature_.form(taken.pattern) == form, "the rule is not for this resource");
        return taken;
    }

    void add(Hypothesis name, const Formula& formula, Delta& delta) {
        require(hypotheses_.is_in(name, Zone::nowhere), "the name of the assumption is not free");
        hypotheses_.put(name, formula, delta.zone);
        ++delta.size;
    }

    std::pair<Delta, Delta> divide(const Split& split) {
        Delta listed = hypotheses_.empty();
        for (const Hypothesis name : split.listed) add(name, take(name), listed);
        if (split.premise == Split::Premise::first) return {listed, delta_};
        return {delta_, listed};
    }

    void require_no_resources() const { require(delta_.size == 0, "a resource is left unused"); }

    // Premises. The one that is opened last is checked first.

    void premise(const Delta& delta, const Formula& goal) {
        open_.push_back({hypotheses_.mark(), delta, goal});
    }
    void premise(const Formula& goal) { premise(delta_, goal); }
    void premise_with(Hypothesis name, Formula assumed, const Formula& goal) {
        add(name, assumed, delta_);
        premise(goal);
    }

    // Formulas and terms.

    void require_goal(Form form) const {
        require(signature_.form(goal_.pattern) == form, "the rule is not for this goal");
    }

    bool is_in_program(const Clause* clause) const {
        const Procedure* const procedure = signature_.program().find(goal_.pattern.functor());
        if (clause == nullptr || procedure == nullptr) return false;
        const std::size_t index = static_cast<std::size_t>(clause->number) - 1;
        return index < procedure->clauses.size() && procedure->clauses[index] == clause;
    }

    static bool holds(Term fact, const Program& program, Arena& scratch) try {
        const Procedure& procedure = *program.find(fact.functor());
        const Term right = evaluate(fact.arg(1), program, scratch);
        if (procedure.meaning == Meaning::evaluation) return identical(fact.arg(0), right);
        return compare_numbers(procedure.own_name, evaluate(fact.arg(0), program, scratch), right);
    } catch (const PrologError&) {
        return false;
    } catch (const NeedsChance&) {
        return false;
    }

    Term witness(const SequentStep& step) {
        require(static_cast<bool>(step.term), "the step has no term");
        mentions_.add({&step.term, 1});
        return step.term;
    }

    Term fresh_constant(const SequentStep& step) {
        require(step.term && step.term.deref().is_variable() && !mentions_.has(step.term.deref()),
                "the constant is not fresh");
        return witness(step);
    }

    struct Premise {
        std::size_t contexts;  ///< the state of `hypotheses_`
        Delta delta;
        Formula goal;
    };

    const Signature& signature_;
    Arena& scratch_;
    Hypotheses hypotheses_;
    Delta delta_;
    Formula goal_;
    std::vector<Premise> open_;
    Mentions mentions_;
};

}  // namespace

std::variant<Derivable, Flaw> Kernel::check(const SequentProof& proof, const Formula& goal,
                                            const Listener& listener) {
    Rules rules(signature_, scratch_, proof.size(), goal);
    std::size_t at = 0;
    try {
        for (; at < proof.size(); ++at) {
            rules.advance();
            if (listener) listener(proof[at], rules.sequent());
            rules.apply(proof[at]);
        }
        require(rules.finished(), "a premise has no proof");
    } catch (const Wrong& wrong) {
        return Flaw{at, rules.sequent().goal, wrong.reason};
    }
    return Derivable();
}

}  // namespace semrun::linear
