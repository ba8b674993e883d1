#include "checker/replay/focusing.h"

#include <algorithm>

#include "checker/theorems/goal_stacks.h"
#include "semantics/terms/inspect.h"

namespace semrun {

Rule FocusingReplay::advance(const Step& claimed) {
    if (sequent_ != Sequent::focus_left && sequent_ != Sequent::blocked &&
        !search_.differences.hold()) {
        sequent_ = Sequent::blocked;
        return Rule::dif_fails;
    }
    switch (sequent_) {
        case Sequent::choice_left: return choose_left(claimed);
        case Sequent::focus_left: return focus_left();
        case Sequent::focus_right: return focus_right(claimed);
        case Sequent::choice_right: return choose_right(claimed);
        case Sequent::derived: sequent_ = Sequent::blocked; return Rule::answer;
        case Sequent::blocked: break;
    }
    return go_back(claimed);
}

// FLC, FLCL
Rule FocusingReplay::choose_left(const Step& claimed) {
    ClauseNumber after = ClauseNumber::none;
    if (scope_ == Scope::derivation)
        after = ClauseNumber{static_cast<std::uint32_t>(claimed.clause) - 1};
    const ClauseUse use = search_.clauses.use_next(search_.goal, after);
    if (use.clause == nullptr) return close_if(false, Rule::stuck);
    if (scope_ != Scope::any_order || use.clause->number == claimed.clause) return focus_on(use);
    search_.unifier.undo(use.before);
    if (const auto rule = choose_freely(claimed, *use.clause, known("[]"))) return *rule;
    return focus_on(search_.clauses.use(search_.goal, *use.clause));
}

/// Takes the claimed clause, if it is one from `first` on that fits and is not among those `tried`.
/// The others stay open, as a branch whose `progress` lists the tried ones.
std::optional<Rule> FocusingReplay::choose_freely(const Step& claimed, const Clause& first,
                                                  Term tried) {
    const std::vector<const Clause*>& clauses = search_.procedure()->clauses;
    const auto place = static_cast<std::uint32_t>(claimed.clause);
    const Term number = Term::small(place);
    if (claimed.clause < first.number || place > clauses.size() ||
        std::ranges::count(list_parts(tried).items, number) > 0 ||
        !search_.unifier.head_unifies(*clauses[place - 1], search_.goal))
        return std::nullopt;
    has_strayed_ = true;
    const Term now_tried = search_.unifier.heap.list({&number, 1}, tried);
    search_.save(Branch::Kind::clauses, &first, search_.unifier.mark());
    search_.branches.back().progress = now_tried;
    ClauseUse use = search_.clauses.use(search_.goal, *clauses[place - 1]);
    use.next = nullptr;
    return focus_on(use);
}

Rule FocusingReplay::focus_on(const ClauseUse& use) {
    search_.enter(machine() == MachineKind::goalstack ? Rule::flcl : Rule::flc, use);
    focus_ = search_.derivation.back();
    quantifiers_ = use.clause->slots();
    sequent_ = Sequent::focus_left;
    return focus_.rule;
}

// ∀L for each variable of the clause, then id or ⊃L
Rule FocusingReplay::focus_left() {
    search_.subject = focus_.goal;
    if (quantifiers_ > 0) {
        --quantifiers_;
        focus_.rule = Rule::forall_left;
    } else {
        focus_.rule = focus_.clause->is_fact() ? Rule::id : Rule::implies_left;
        sequent_ = focus_.clause->is_fact() ? Sequent::choice_right : Sequent::focus_right;
    }
    return search_.note(focus_);
}

Rule FocusingReplay::focus_right(const Step& claimed) {
    const Term goal = search_.goal;
    if (!goal.is_callable()) reject_goal("is not a pure goal");
    switch (search_.meaning()) {
        case Meaning::clauses: sequent_ = Sequent::choice_left; return search_.note(Rule::cfr);
        case Meaning::conjunction:
            search_.note(Rule::and_right);
            search_.split_conjunction();
            return Rule::and_right;
        case Meaning::truth: return close_if(true, Rule::top_right);
        case Meaning::falsehood: return close_if(false, Rule::stuck);
        case Meaning::existential: return descend(Rule::exists_right, 1);
        case Meaning::disjunction:
            if (is_if_then_else(goal)) break;
            if (scope_ == Scope::derivation && claimed.rule == Rule::or_right_2)
                return descend(claimed.rule, 1);
            search_.save(Branch::Kind::disjunct);
            if (scope_ == Scope::any_order && claimed.rule == Rule::or_right_2) {
                has_strayed_ = true;
                search_.branches.back().progress = known("true");  // the left side is the open one
                return descend(claimed.rule, 1);
            }
            return descend(Rule::or_right_1, 0);
        case Meaning::equality:
            return close_if(search_.unifier.unify(goal.arg(0), goal.arg(1)), Rule::equal_right);
        case Meaning::evaluation:
        case Meaning::comparison:
            return close_if(search_.solve_arithmetic(), Rule::arithmetic_right);
        default: break;
    }
    return builtin_right(claimed);
}

Rule FocusingReplay::builtin_right(const Step& claimed) {
    const BuiltinStep step = take_builtin(Rule::builtin_right, claimed);
    if (!step.next) return close_if(false, Rule::stuck);
    sequent_ = step.sequel == Sequel::none ? Sequent::choice_right : Sequent::focus_right;
    if (step.sequel != Sequel::none) search_.goal = step.next;
    return Rule::builtin_right;
}

// FRCR and CR. `backchain` has neither: it goes straight to its next open premise.
Rule FocusingReplay::choose_right(const Step& claimed) {
    const bool by_rule = machine() == MachineKind::goalstack;
    if (search_.stack == FrameId::none) {
        sequent_ = by_rule ? Sequent::derived : Sequent::blocked;
        return by_rule ? search_.note(Inference{Rule::cr}) : Rule::answer;
    }
    search_.subject = search_.goal = search_.pop().goal;
    sequent_ = Sequent::focus_right;
    return by_rule ? search_.note(Inference{Rule::frcr}) : focus_right(claimed);
}

Rule FocusingReplay::go_back(const Step& claimed) {
    while (!search_.branches.empty()) {
        if (const auto rule = take_up(search_.resume(), claimed)) return *rule;
    }
    return Rule::exhausted;
}

/// Nothing, if a search in an order of its own passes this branch over.
std::optional<Rule> FocusingReplay::take_up(const Branch& branch, const Step& claimed) {
    if (branch.kind == Branch::Kind::retry) return builtin_right(claimed);
    search_.progress = {};
    if (branch.kind == Branch::Kind::disjunct) {
        const Rule rule = branch.progress ? Rule::or_right_1 : Rule::or_right_2;
        if (has_strayed_ && claimed.rule != rule) return std::nullopt;
        return descend(rule, branch.progress ? 0 : 1);
    }
    const bool is_next = !branch.progress && claimed.clause == branch.clause->number;
    if (scope_ == Scope::any_order && !is_next) {
        const Term tried = branch.progress ? branch.progress : Term(known("[]"));
        const auto rule = choose_freely(claimed, *branch.clause, tried);
        if (rule || has_strayed_) return rule;
    }
    return focus_on(search_.clauses.use(branch.goal, *branch.clause));
}

Rule FocusingReplay::descend(Rule rule, std::size_t argument) {
    search_.note(rule);
    search_.goal = search_.goal.arg(argument);
    sequent_ = Sequent::focus_right;
    return rule;
}

Rule FocusingReplay::close_if(bool holds, Rule rule) {
    sequent_ = holds ? Sequent::choice_right : Sequent::blocked;
    return holds ? search_.note(rule) : Rule::stuck;
}

Warrant FocusingReplay::warrant_answer(Term claimed) {
    return scope_ == Scope::derivation ? warrant_by_proof(claimed)
                                       : DepthFirstReplay::warrant_answer(claimed);
}

std::optional<Warrant> FocusingReplay::warrant_end() {
    if (scope_ == Scope::derivation)
        throw Rejection{"one derivation says nothing of other answers"};
    return DepthFirstReplay::warrant_end();
}

Proof FocusingReplay::soundness() {
    const Derivation& steps = search_.derivation;
    return defocus(machine() == MachineKind::backchain ? steps : theorem_1(steps),
                   search_.selection, search_.program, search_.unifier.heap);
}

}  // namespace semrun
