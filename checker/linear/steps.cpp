#include "checker/linear/steps.h"

#include <fmt/core.h>

#include <utility>

#include "checker/verdict/verdict.h"
#include "semantics/arithmetic/evaluate.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/terms/errors.h"

namespace semrun::linear {
namespace {

using Plain = SequentRule;

class Stepper {
public:
    Stepper(const Step& step, const Signature& signature, Branch& branch)
        : step_(step), signature_(signature), branch_(branch), now_(branch.now) {}

    void apply() {
        if (!now_.premise) {
            after_premise();
        } else if (now_.premise->focus) {
            in_focus(*now_.premise->focus);
        } else if (const List<Named> pending = now_.premise->pending) {
            now_.premise->pending = pending->next;
            on_assumption(pending->item);
        } else {
            on_goal(now_.premise->goal);
        }
        // A premise that only waited for its turn takes no step to open.
        if (now_.premise || now_.waiting == nullptr) return;
        if (const auto* const goal = std::get_if<Formula>(&now_.waiting->item)) {
            now_.premise = Premise{*goal};
            now_.waiting = now_.waiting->next;
        }
    }

private:
    // Right rules.

    void on_goal(Formula goal) {
        if (is(Rule::tensor_right, goal, Form::tensor)) {
            branch_.wait(goal.part(1));
            go_on(goal.part(0), {Plain::tensor_right});
        } else if (is(Rule::one_right, goal, Form::one)) {
            close({Plain::one_right});
        } else if (is(Rule::or_right_1, goal, Form::plus)) {
            go_on(goal.part(0), {Plain::plus_right_1});
        } else if (is(Rule::or_right_2, goal, Form::plus)) {
            go_on(goal.part(1), {Plain::plus_right_2});
        } else if (is(Rule::with_right, goal, Form::with)) {
            share(goal.part(1), nullptr);
            go_on(goal.part(0), {Plain::with_right});
        } else if (is(Rule::top_right, goal, Form::top)) {
            now_.consumption.slack = true;
            close({Plain::top_right});
        } else if (is(Rule::lolli_right, goal, Form::lolli)) {
            const Hypothesis name = branch_.fresh_name();
            go_on(goal.part(1), {.rule = Plain::lolli_right, .fresh = name});
            assume({goal.part(0), name});
        } else if (is(Rule::bang_right, goal, Form::bang)) {
            branch_.wait(BangEnd{now_.consumption.slack});
            now_.depth = deeper(now_.depth, 1);
            go_on(goal.part(0), {Plain::bang_right});
        } else if (is(Rule::forall_right, goal, Form::forall)) {
            now_.premise->goal = opened(goal, Plain::forall_right);
        } else if (is(Rule::exists_right, goal, Form::exists)) {
            now_.premise->goal = opened(goal, Plain::exists_right);
        } else if (is(Rule::exists_right, goal, Form::hiding)) {
            go_on(goal.part(1), {Plain::exists_right});
        } else {
            on_atomic_goal(goal);
        }
    }

    void on_atomic_goal(const Formula& goal) {
        if (is(Rule::equal_right, goal, Form::equality)) {
            unify(goal.part(0), goal.part(1));
            close({Plain::equal_right});
        } else if (is(Rule::arithmetic_right, goal, Form::arithmetic)) {
            if (!solve(goal.built(heap()))) reject(text(goal) + " does not hold");
            close({Plain::arithmetic_right});
        } else if (is(Rule::positive_id, goal, Form::positive_atom)) {
            const Named used = branch_[named()].depth == Depth::gamma ? copy() : use_up();
            identify(used, goal);
        } else if (is(Rule::focus, goal, Form::negative_atom)) {
            now_.premise->focus = use_up();
        } else if (is(Rule::copy, goal, Form::negative_atom)) {
            now_.premise->focus = copy();
        } else if (is(Rule::flc, goal, Form::negative_atom)) {
            use_clause(goal);
        } else {
            does_not_apply("the goal " + text(goal));
        }
    }

    void use_clause(const Formula& goal) {
        const Procedure* const procedure = signature_.program().find(goal.pattern.functor());
        const std::size_t index = static_cast<std::size_t>(step_.clause) - 1;
        if (procedure == nullptr || index >= procedure->clauses.size())
            reject(fmt::format("{} has no clause {}", text(goal), index + 1));
        const Clause& clause = *procedure->clauses[index];
        const Unifier::Mark before = branch_.unifier.mark();
        const Term* const values = branch_.unifier.unify_head(clause, goal.built(heap()));
        if (values == nullptr) {
            branch_.unifier.undo(before);
            reject(fmt::format("{} does not unify with the head of {}", text(goal),
                               signature_.program().rule_name(clause)));
        }
        const Formula body{clause.body(), {values, clause.slots()}};
        go_on(body, {.rule = Plain::clause, .clause = &clause, .instance = body.values});
        if (clause.is_fact()) now_.premise.reset();
    }

    bool solve(Term fact) try {
        const Program& program = signature_.program();
        const Procedure& procedure = *program.find(fact.functor());
        const Term right = evaluate(fact.arg(1), program, heap());
        if (procedure.meaning == Meaning::evaluation)
            return branch_.unifier.unify(fact.arg(0), right);
        return compare_numbers(procedure.own_name, evaluate(fact.arg(0), program, heap()), right);
    } catch (const PrologError&) {
        return false;
    } catch (const NeedsChance&) {
        return false;
    }

    // Left rules.

    void in_focus(Named& focus) {
        const Formula clause = focus.formula;
        if (is(Rule::id, clause, Form::negative_atom)) {
            identify(focus, now_.premise->goal);
        } else if (is(Rule::implies_left, clause, Form::lolli)) {
            branch_.wait(clause.part(0));
            focus.formula = part(focus, 1, Plain::lolli_left);
        } else if (is(Rule::with_left_1, clause, Form::with)) {
            focus.formula = part(focus, 0, Plain::with_left_1);
        } else if (is(Rule::with_left_2, clause, Form::with)) {
            focus.formula = part(focus, 1, Plain::with_left_2);
        } else if (is(Rule::forall_left, clause, Form::forall)) {
            focus.formula = opened(clause, Plain::forall_left, focus.name);
        } else {
            does_not_apply("the clause in focus, " + text(clause));
        }
    }

    void on_assumption(const Named& assumed) {
        const auto& [formula, name] = assumed;
        if (is(Rule::tensor_left, formula, Form::tensor)) {
            const Hypothesis other = branch_.fresh_name();
            branch_.proof.push_back({Plain::tensor_left, name, other});
            assume({formula.part(1), other});
            assume({formula.part(0), name});
        } else if (is(Rule::one_left, formula, Form::one)) {
            branch_.proof.push_back({Plain::one_left, name});
        } else if (is(Rule::plus_left, formula, Form::plus)) {
            share(now_.premise->goal,
                  branch_.cons(Named{formula.part(1), name}, now_.premise->pending));
            assume({part(assumed, 0, Plain::plus_left), name});
        } else if (is(Rule::zero_left, formula, Form::zero)) {
            now_.consumption.slack = true;
            close({Plain::zero_left, name});
        } else if (is(Rule::exists_left, formula, Form::exists)) {
            assume({opened(formula, Plain::exists_left, name), name});
        } else if (is(Rule::bang_left, formula, Form::bang)) {
            store({part(assumed, 0, Plain::bang_left), name}, Depth::gamma);
        } else if (step_.rule == Rule::store && is_storable(signature_.form(formula.pattern))) {
            store(assumed, now_.depth);
        } else {
            does_not_apply("the assumption " + text(formula));
        }
    }

    static bool is_storable(Form form) {
        return is_atom(form) || form == Form::lolli || form == Form::with || form == Form::top ||
               form == Form::forall;
    }

    void identify(Named assumed, Formula goal) {
        unify(assumed.formula, goal);
        close({Plain::id, assumed.name});
    }

    // Resources.

    Stored named() const {
        const auto number = static_cast<std::uint32_t>(step_.clause);
        if (number == 0 || number > branch_.assumptions().size())
            reject(fmt::format("there is no assumption {}", number));
        return Stored{number - 1};
    }

    Named copy() {
        const auto& [assumed, depth] = branch_[named()];
        if (depth != Depth::gamma) reject(text(assumed.formula) + " is not in Γ");
        const Hypothesis name = branch_.fresh_name();
        branch_.proof.push_back({Plain::copy, assumed.name, name});
        return {assumed.formula, name};
    }

    Named use_up() {
        const auto [assumed, depth] = branch_[named()];
        if (depth != now_.depth) {
            reject(fmt::format("the resource {} is {}", text(assumed.formula),
                               depth == Depth::nowhere ? "already used up" : "not in Δ here"));
        }
        consume(named());
        return assumed;
    }

    void consume(Stored resource) {
        branch_.move(resource, Depth::nowhere);
        now_.consumption.used = branch_.cons(resource, now_.consumption.used);
    }

    void store(const Named& assumed, Depth depth) {
        branch_.wait(
            ScopeEnd{branch_.store(assumed, depth), std::exchange(now_.consumption.slack, false)});
    }

    void share(const Formula& goal, List<Named> pending) {
        branch_.wait(OtherPremise{goal, pending, branch_.assumptions().size(), now_.consumption});
        now_.consumption.slack = false;
    }

    void after_premise() {
        if (now_.waiting == nullptr) does_not_apply("a finished proof");
        const Waiting& waiting = std::exchange(now_.waiting, now_.waiting->next)->item;
        if (const auto* const scope = std::get_if<ScopeEnd>(&waiting)) {
            expect(Rule::release);
            release(*scope);
        } else if (const auto* const other = std::get_if<OtherPremise>(&waiting)) {
            expect(Rule::second);
            second(*other);
        } else if (const auto* const comparison = std::get_if<Comparison>(&waiting)) {
            expect(Rule::join);
            join(*comparison);
        } else {
            expect(Rule::reopen);
            now_.depth = deeper(now_.depth, -1);
            now_.consumption.slack = std::get<BangEnd>(waiting).slack_before;
        }
    }

    void release(const ScopeEnd& scope) {
        const auto [assumed, depth] = branch_[scope.assumption];
        if (depth == now_.depth && !now_.consumption.slack)
            reject(fmt::format("the resource {} is never used", text(assumed.formula)));
        branch_.move(scope.assumption, Depth::nowhere);
        now_.consumption.slack = now_.consumption.slack || scope.slack_before;
    }

    void second(const OtherPremise& other) {
        Consumption first{nullptr, now_.consumption.slack};
        for (List<Stored> used = now_.consumption.used; used != other.before.used;
             used = used->next) {
            if (static_cast<std::size_t>(used->item) < other.shared)
                first.used = branch_.cons(used->item, first.used);
        }
        if (!first.slack) now_.depth = deeper(now_.depth, 1);
        for (List<Stored> used = first.used; used != nullptr; used = used->next)
            branch_.move(used->item, now_.depth);
        branch_.wait(Comparison{first, other.before.slack});
        now_.consumption = {other.before.used, false};
        now_.premise = Premise{other.goal, other.pending};
    }

    void join(const Comparison& comparison) {
        const auto& [first, slack_before] = comparison;
        for (List<Stored> used = first.used; used != nullptr; used = used->next) {
            if (branch_[used->item].depth == Depth::nowhere) continue;
            if (!now_.consumption.slack) {
                reject(
                    fmt::format("the first premise uses the resource {}, and the second does not",
                                text(branch_[used->item].named.formula)));
            }
            consume(used->item);
        }
        if (!first.slack) now_.depth = deeper(now_.depth, -1);
        now_.consumption.slack = slack_before || (first.slack && now_.consumption.slack);
    }

    // What the rules share.

    bool is(Rule rule, const Formula& formula, Form form) const {
        return step_.rule == rule && signature_.form(formula.pattern) == form;
    }
    void go_on(const Formula& goal, SequentStep plain) {
        now_.premise->goal = goal;
        branch_.proof.push_back(std::move(plain));
    }
    void close(SequentStep plain) {
        now_.premise.reset();
        branch_.proof.push_back(std::move(plain));
    }
    void assume(const Named& assumed) {
        now_.premise->pending = branch_.cons(assumed, now_.premise->pending);
    }
    Formula part(const Named& whole, std::size_t index, Plain rule) {
        branch_.proof.push_back({rule, whole.name});
        return whole.formula.part(index);
    }
    Formula opened(const Formula& quantified, Plain rule, Hypothesis used = Hypothesis::none) {
        const Term variable = heap().variable();
        branch_.proof.push_back({.rule = rule, .used = used, .term = variable});
        return quantified.instance(variable, heap());
    }
    void unify(const Formula& left, const Formula& right) {
        const Unifier::Mark before = branch_.unifier.mark();
        if (branch_.unifier.unify(left.built(heap()), right.built(heap()))) return;
        branch_.unifier.undo(before);
        reject(fmt::format("{} does not unify with {}", text(left), text(right)));
    }
    Arena& heap() { return branch_.unifier.heap; }

    // Rejections.

    std::string text(const Formula& formula) const { return mention(formula, signature_); }
    static std::string name_of(Rule rule) {
        const RuleFigure* const figure = find_rule(MachineKind::linear, rule);
        return figure != nullptr ? fmt::format("the rule {}", figure->name)
                                 : "another machine's rule";
    }
    void expect(Rule rule) const {
        if (step_.rule == rule) return;
        reject(fmt::format("{} is claimed, but what comes next is {}", name_of(step_.rule),
                           name_of(rule)));
    }
    [[noreturn]] void does_not_apply(const std::string& what) const {
        reject(fmt::format("{} does not apply to {}", name_of(step_.rule), what));
    }
    [[noreturn]] static void reject(std::string reason) { throw Rejection{std::move(reason)}; }

    const Step& step_;
    const Signature& signature_;
    Branch& branch_;
    Branch::Registers& now_;
};

}  // namespace

void take_step(const Step& step, const Signature& signature, Branch& branch) {
    Stepper(step, signature, branch).apply();
}

std::string mention(const Formula& formula, const Signature& signature) {
    return write_formula(formula, signature,
                         {.max_length = 200, .variable_name = variable_numbering()});
}

}  // namespace semrun::linear
