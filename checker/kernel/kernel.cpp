#include "checker/kernel/kernel.h"

#include <algorithm>
#include "semantics/arithmetic/evaluate.h"
#include "semantics/builtins/differences.h"
#include "semantics/builtins/phrase.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

void require(bool holds, std::string_view reason) {
    if (!holds) throw Flaw{{}, reason};
}

/// The rules. Each function sees one step: its conclusion, and the conclusions of its premises.
class Rules {
public:
    Rules(const Program& program, Arena& scratch, const std::vector<StoredTerm>& lemmas,
          std::span<const Functor> opened)
        : program_(program), scratch_(scratch), lemmas_(lemmas), opened_(opened) {}

    /// Set by a step that runs an if-then-else as a disjunction, and so is an assumption.
    bool misread = false;

    void check(const ProofStep& step, Term first, Term second) {
        misread = false;
        goal_ = step.conclusion.deref();
        require(goal_.is_callable(), "the conclusion is no proposition");
        procedure_ = program_.find(goal_.functor());
        switch (step.rule) {
            case ProofRule::truth: return truth();
            case ProofRule::conjunction: return conjunction(first, second);
            case ProofRule::left: return disjunction(0, first);
            case ProofRule::right: return disjunction(1, first);
            case ProofRule::equality: return equality();
            case ProofRule::existential: return existential(first);
            case ProofRule::clause: return clause(step.clause, step.instance, first);
            case ProofRule::arithmetic: return arithmetic();
            case ProofRule::lemma: return lemma(step.lemma);
            case ProofRule::neutral: return neutral();
            case ProofRule::call: return call(first);
            case ProofRule::then_branch: return then_branch(first, second);
            case ProofRule::else_branch: return else_branch(first, second);
            case ProofRule::refuted: return refuted();
            case ProofRule::fact:
            case ProofRule::assumed: return leaf();
            case ProofRule::asserted: return asserted();
            case ProofRule::caught: return caught(first);
        }
    }

private:
    //
    //  ──────  ⊤I
    //  ⊤ true
    void truth() const { require(is(Meaning::truth), "⊤I concludes only true"); }

    //  A true    B true
    //  ────────────────  ∧I
    //     A ∧ B true
    void conjunction(Term a, Term b) const {
        require(is(Meaning::conjunction), "∧I concludes only a conjunction");
        require(identical(a, goal_.arg(0)), "the first premise is not the left conjunct");
        require(identical(b, goal_.arg(1)), "the second premise is not the right conjunct");
    }

    //    A true               B true
    //  ──────────  ∨I₁      ──────────  ∨I₂
    //  A ∨ B true           A ∨ B true
    void disjunction(std::size_t side, Term premise) const {
        require(is(Meaning::disjunction), "∨I concludes only a disjunction");
        require(!is_if_then_else(goal_), "∨I does not conclude an if-then-else");
        require(identical(premise, goal_.arg(side)), "the premise is not that disjunct");
    }

    //
    //  ──────────  ≐I
    //  t ≐ t true
    void equality() const {
        require(is(Meaning::equality), "≐I concludes only an equation");
        require(identical(goal_.arg(0), goal_.arg(1)), "the two sides are not the same term");
    }

    //   A(t) true
    //  ─────────────  ∃I      written t^A(t), with the witness in place
    //  ∃x. A(x) true
    void existential(Term premise) {
        require(is(Meaning::existential), "∃I concludes only X^G");
        require(runs(premise, goal_.arg(1)), "the premise is not the quantified goal");
    }

    //  Bθ true
    //  ───────      for a clause H :- B of the program, and any substitution θ
    //  Hθ true
    void clause(const Clause* clause, const Term* theta, Term premise) {
        require(is_of_procedure(clause),
                "the clause is not one of the program's for this predicate");
        require(is_substituted(clause->head(), theta, goal_),
                "the conclusion is not the clause's head");
        require(is_substituted(clause->body(), theta, premise),
                "the premise is not the clause's body");
    }

    //  value(e) = n           value(e₁) < value(e₂)
    //  ────────────           ─────────────────────      and so on
    //  n is e true                e₁ < e₂ true
    void arithmetic() const {
        require(is(Meaning::evaluation) || is(Meaning::comparison),
                "the conclusion is not arithmetic");
        const Term right = value(goal_.arg(1));
        if (is(Meaning::evaluation)) {
            require(identical(goal_.arg(0), right), "the expression has another value");
        } else {
            require(compare_numbers(procedure_->own_name, value(goal_.arg(0)), right),
                    "the comparison is false");
        }
    }

    //  A true, proved before
    //  ─────────────────────  lemma
    //         Aθ true
    void lemma(LemmaId id) const {
        const auto index = static_cast<std::size_t>(id);
        require(index < lemmas_.size(), "there is no such lemma");
        require(is_instance(goal_, lemmas_.at(index).term()),
                "the conclusion is no instance of the lemma");
    }

    //
    //  ──────      and the same for output
    //  ! true
    void neutral() const {
        require(is(Meaning::cut) || is(Meaning::output), "only a cut or output is read as true");
    }

    //   G(a₁, …, aₙ) true              G true                  G true
    //  ───────────────────────      ────────────      ───────────────────
    //  call(G, a₁, …, aₙ) true      once(G) true      catch(G, C, R) true
    //
    // phrase/2,3 calls the translation of its grammar body.
    void call(Term premise) {
        if (is(Meaning::grammar)) {
            return require(is_translation(premise, goal_, program_, scratch_),
                           "the premise is not what the grammar body stands for");
        }
        require(is(Meaning::call) || is(Meaning::once) || is(Meaning::catching),
                "the conclusion calls no goal");
        const Term called = is(Meaning::call) ? with_arguments(goal_.args()) : goal_.arg(0);
        require(runs(premise, called), "the premise is not the goal that is called");
    }

    //   C true    T true
    //  ──────────────────  then      and the same with no E, and for *->
    //  (C -> T ; E) true
    void then_branch(Term condition, Term branch) const {
        const bool has_else = is(Meaning::disjunction) && is_if_then_else(goal_);
        require(has_else || is(Meaning::if_then) || is(Meaning::soft_if_then),
                "the conclusion has no then-branch");
        const Term if_then = has_else ? goal_.arg(0) : goal_;
        require(identical(condition, if_then.arg(0)), "the first premise is not the condition");
        require(identical(branch, if_then.arg(1)), "the second premise is not the then-branch");
    }

    //  \+ C true    E true
    //  ───────────────────  else
    //   (C -> T ; E) true
    void else_branch(Term negation, Term branch) const {
        require(is(Meaning::disjunction) && is_if_then_else(goal_),
                "the conclusion has no else-branch");
        require(negation.is(program_.original(known("\\+", 1))),
                "the first premise is no negation");
        require(identical(negation.arg(0), goal_.arg(0).arg(0)),
                "what is negated is not the condition");
        require(identical(branch, goal_.arg(1)), "the second premise is not the else-branch");
    }

    //  G is refuted
    //  ────────────      and s \= t is \+ s ≐ t
    //   \+ G true
    void refuted() const { require(is_negation(), "only a negation is proved by a refutation"); }

    //
    //  ──────      for a built-in or a call of the library. Like a refutation, it is an assumption
    //  P true      unless `Leaves` settles it.
    void leaf() const {
        const bool of_library = procedure_ != nullptr && procedure_->meaning == Meaning::clauses &&
                                procedure_->owner != Owner::user;
        require(of_library || is_negation() || needs_chance() ||
                    (procedure_ != nullptr && procedure_->meaning >= Meaning::findall),
                "only the result of a built-in outside logic may be assumed");
    }

    // These two are always assumptions.
    void asserted() const {
        require(procedure_ == nullptr || procedure_->dynamic ||
                    procedure_->owner == Owner::library ||
                    std::ranges::count(opened_, goal_.functor()) > 0,
                "a static predicate has no asserted clauses");
    }

    void caught(Term premise) {
        require(is(Meaning::catching), "the conclusion catches nothing");
        require(runs(premise, goal_.arg(2)), "the premise is not the recovery goal");
    }

    // What the side conditions are made of.

    bool is(Meaning meaning) const {
        return procedure_ != nullptr && procedure_->meaning == meaning;
    }
    bool is_negation() const { return is(Meaning::negation) || is(Meaning::disequality); }

    bool is_of_procedure(const Clause* clause) const {
        if (clause == nullptr || procedure_ == nullptr) return false;
        const std::size_t index = static_cast<std::size_t>(clause->number) - 1;
        return index < procedure_->clauses.size() && procedure_->clauses[index] == clause;
    }

    /// Whether `term` is `pattern` with `theta` for its slots.
    bool is_substituted(Term pattern, const Term* theta, Term term) {
        return all_pairs(pattern, term, [&](Term part, Term value) {
            if (part.is_slot()) return identical(theta[part.slot_index()], value);
            return part.known_ground() ? identical(part, value) : open(part, value);
        });
    }

    bool runs(Term body, Term goal) {
        const BodyReading reading = reading_of(body, goal);
        misread = reading == BodyReading::as_disjunction;
        return reading != BodyReading::none;
    }

    template <class Test>
    bool all_pairs(Term left, Term right, Test test) {
        for (pairs_.assign({{left, right}}); !pairs_.empty();) {
            const auto [a, b] = pairs_.back();
            pairs_.pop_back();
            if (!test(a.deref(), b.deref())) return false;
        }
        return true;
    }

    /// If the two have one functor, leaves their arguments to `all_pairs`.
    bool open(Term left, Term right) {
        if (!right.is(left.functor())) return false;
        for (std::size_t i = 0; i < left.arity(); ++i)
            pairs_.emplace_back(left.args()[i], right.args()[i]);
        return true;
    }

    Term with_arguments(std::span<const Term> call_args) const {
        require(call_args.front().deref().is_callable(), "what is called is no goal");
        return semrun::with_arguments(call_args, scratch_);
    }

    Term value(Term expression) const {
        try {
            return evaluate(expression, program_, scratch_);
        } catch (const PrologError&) {
            throw Flaw{{}, "the expression has no value"};
        } catch (const NeedsChance&) {
            throw Flaw{{}, "the expression's value is a matter of chance"};
        }
    }

    bool needs_chance() const {
        if (!is(Meaning::evaluation) && !is(Meaning::comparison)) return false;
        try {
            if (is(Meaning::comparison)) evaluate(goal_.arg(0), program_, scratch_);
            evaluate(goal_.arg(1), program_, scratch_);
        } catch (const PrologError&) {
            return false;
        } catch (const NeedsChance&) {
            return true;
        }
        return false;
    }

    const Program& program_;
    Arena& scratch_;
    const std::vector<StoredTerm>& lemmas_;
    std::span<const Functor> opened_;
    Term goal_;
    const Procedure* procedure_ = nullptr;
    std::vector<std::pair<Term, Term>> pairs_;
};

/// A cyclic term would let X ≐ s(X) pass.
std::optional<ProofId> first_infinite(const Proof& proof) {
    CycleFinder finder;
    for (std::uint32_t index = 0; index < proof.steps.size(); ++index) {
        if (!finder.acyclic(proof.steps[index].conclusion)) return ProofId{index};
    }
    return std::nullopt;
}

}  // namespace

std::variant<Proved, Flaw> Kernel::check(const Proof& proof, std::span<const Claim> claims) {
    if (proof.steps.empty()) return Flaw{{}, "the proof is empty"};
    if (const auto step = first_infinite(proof))
        return Flaw{*step, "the conclusion is a cyclic term"};
    std::vector<Doubted> misread;
    Rules rules(program_, scratch_, lemmas_, leaves_.settings().opened);
    for (std::uint32_t index = 0; index < proof.steps.size(); ++index) {
        const ProofId id{index};
        const ProofStep& step = proof[id];
        try {
            std::array<Term, 2> premises;
            for (std::size_t i = 0; i < premise_count(step.rule); ++i) {
                require(step.premises[i] < id, "a premise is not an earlier step");
                premises[i] = proof[step.premises[i]].conclusion.deref();
            }
            rules.check(step, premises[0], premises[1]);
            if (rules.misread) misread.push_back({id});
        } catch (const Flaw& flaw) {
            return Flaw{id, flaw.reason};
        }
    }
    Proved proved;
    try {
        const Claim last{proof.root()};
        proved.assumptions_ = leaves_.settle(proof, claims.empty() ? std::span(&last, 1) : claims);
    } catch (const Flaw& flaw) {
        return flaw;
    }
    proved.assumptions_.insert(proved.assumptions_.end(), misread.begin(), misread.end());
    proved.conclusion_ = proof.steps.back().conclusion.deref();
    return proved;
}

std::variant<Warrant, Flaw> Kernel::warrant(const Proof& proof, const Clause& query, Term answer) {
    const Claim claim{proof.root(), &query};
    const auto result = check(proof, {&claim, 1});
    if (const Flaw* const flaw = std::get_if<Flaw>(&result)) return *flaw;
    std::vector<Doubted> assumptions;
    std::vector<Term> constraints;
    for (const Doubted& doubted : std::get<Proved>(result).assumptions()) {
        if (doubted.finding == Doubted::Finding::open_difference) {
            constraints.push_back(proof[doubted.step].conclusion.deref());
        } else {
            assumptions.push_back(doubted);
        }
    }
    const Term values =
        scratch_.compound(known("$record"), *query_values(query, proof[claim.step].conclusion));
    if (!answer || !is_claimed(with_constraints(values, constraints, scratch_), answer))
        return Flaw{claim.step, "that is not the answer which is claimed"};
    return Warrant({&query, answer}, judgement_of(assumptions, proof, program_));
}

std::optional<LemmaId> Kernel::remember(const Proved& proved) {
    if (!proved.assumptions().empty()) return std::nullopt;
    bytes_ += lemmas_.emplace_back(proved.conclusion()).bytes();
    return LemmaId{static_cast<std::uint32_t>(lemmas_.size() - 1)};
}

Judgement judgement_of(std::span<const Doubted> assumptions, const Proof& proof,
                       const Program& program) {
    if (assumptions.empty()) return {Verdict::proved};
    Assumptions list(program);
    for (const Doubted& doubted : assumptions) {
        const ProofStep& step = proof[doubted.step];
        list.add(doubted.entry ? doubted.entry : step.conclusion.deref(),
                 doubted.entry                      ? ""
                 : step.rule == ProofRule::asserted ? " by the database"
                 : step.rule == ProofRule::caught   ? " catches a ball"
                                                    : "");
    }
    return {Verdict::conditional, list.list()};
}

BodyReading reading_of(Term body, Term goal) {
    const auto is_choice = [](Term term) {
        return term.is(known(";", 2)) || term.is(known("|", 2));
    };
    BodyReading reading = BodyReading::same;
    for (std::vector<std::pair<Term, Term>> pairs{{body.deref(), goal.deref()}}; !pairs.empty();) {
        const auto [part, subgoal] = pairs.back();
        pairs.pop_back();
        if (identical(part, subgoal) ||
            (part.is(known("call", 1)) && identical(part.arg(0), subgoal)))
            continue;
        const bool both_choices = part.is(known(";", 2)) && is_choice(subgoal);
        if (!both_choices && !(is_connective(part) && subgoal.is(part.functor())))
            return BodyReading::none;
        if (both_choices && is_if_then_else(subgoal) && !is_if_then_else(part))
            reading = BodyReading::as_disjunction;
        pairs.insert(pairs.end(), {{part.arg(0), subgoal.arg(0)}, {part.arg(1), subgoal.arg(1)}});
    }
    return reading;
}

// The call has to match itself too, so that none of its variables gets a value.
bool is_translation(Term body, Term phrase, const Program& program, Arena& scratch) {
    const auto beside_call = [&](Term goal) {
        return scratch.compound(known("-"), {phrase, goal});
    };
    try {
        return is_instance(
            beside_call(body),
            beside_call(as_body(phrase_translation(phrase, program, scratch), scratch)));
    } catch (const PrologError&) {
        return false;
    }
}

}  // namespace semrun
