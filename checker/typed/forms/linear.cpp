// Proofs in the sequent calculus of linear logic. Each line is made a step for the kernel, which has the
// rules' figures. The lines say which resource is used, how Δ is split and what the witnesses are.
#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <unordered_set>
#include <utility>
#include <vector>

#include "checker/guide/meter.h"
#include "checker/linear/kernel.h"
#include "checker/refutation/arithmetic.h"
#include "checker/typed/forms/phrasing.h"
#include "checker/typed/text/judgments.h"
#include "semantics/languages/languages.h"
#include "semantics/terms/inspect.h"
#include "semantics/text/diagnostic.h"

namespace semrun::typed {
namespace {

using linear::Formula;
using linear::Hypothesis;
using linear::SequentRule;
using linear::SequentStep;
using Connective = linear::Form;

struct Resource {
    Hypothesis name;
    Formula formula;
};
using Resources = std::vector<Resource>;

struct LinearSequent {
    Resources gamma, delta;
    Formula goal;
    TermMap constants = {};  ///< the kernel's variable for each fresh constant that was typed
};

struct TypedSequent {
    std::vector<Term> gamma, delta;
    Term goal;
};

/// A way to apply a rule.
struct Application {
    SequentStep step;
    std::vector<LinearSequent> premises = {};
    /// What two premises have to share out, beside what each has.
    std::optional<Resources> divided = {};
    std::string obstacle = {};  ///< a side condition that fails
};

void add_leaves(Term term, std::unordered_set<Term, TermHash>& leaves, Effort& effort) {
    for (std::vector<Term> pending{term}; !pending.empty(); effort.spend()) {
        const Term next = pending.back().deref();
        pending.pop_back();
        if (!next.is_compound()) leaves.insert(next);
        pending.insert(pending.end(), next.args().begin(), next.args().end());
    }
}

class LinearCheck {
public:
    explicit LinearCheck(Sheet& sheet)
        : sheet_(sheet),
          signature_(sheet.program()),
          nesting_(sheet.lines),
          heap_(sheet.memory()),
          matcher_(sheet, Matcher::Variables::chosen) {
        for (const Line& line : sheet.lines) typed_.push_back(read(line));
    }

    std::vector<Finding> check() {
        std::vector<Finding> findings;
        for (std::size_t root = 0; root < typed_.size(); root = last_ + 1) {
            proof_.clear();
            lines_.clear();
            last_ = root;
            open_ = {{root, start(root)}};
            const std::string claim = phrase(goal_);
            while (!open_.empty()) {
                const auto [line, sequent] = std::move(open_.back());
                open_.pop_back();
                take_step(line, sequent);
            }
            const auto result = linear::Kernel(signature_, heap_).check(proof_, goal_);
            if (const auto* const flaw = std::get_if<linear::Flaw>(&result))
                sheet_.lines[lines_[std::min(flaw->step, lines_.size() - 1)]].reject(
                    std::string(flaw->reason));
            findings.push_back({claim, {Verdict::proved}});
        }
        return findings;
    }

private:
    TypedSequent read(const Line& line) {
        const std::optional<LinearWords> words = linear_words(line.judgment);
        if (!words) line.unreadable("a sequent is written as Γ; Δ → G, or as Gamma; Delta --> G");
        const auto formula = [&](Words each) {
            return sheet_.reader.formula(each, Signs::linear, line);
        };
        TypedSequent sequent{{}, {}, formula(words->goal)};
        for (const Words each : words->gamma) sequent.gamma.push_back(formula(each));
        for (const Words each : words->delta) sequent.delta.push_back(formula(each));
        return sequent;
    }

    Hypothesis new_name() const { return Hypothesis{names_ + 1}; }
    void record(const SequentStep& step, std::size_t line) {
        if (step.fresh != Hypothesis::none) ++names_;
        proof_.push_back(step);
        lines_.push_back(line);
    }

    // What the root assumes, beside the program's resources, is read as A ⊸ G.
    LinearSequent start(std::size_t root) {
        const Line& line = sheet_.lines[root];
        const LinearWords words = *linear_words(line.judgment);
        LinearSequent sequent;
        names_ = 0;
        for (const Declaration* const resource : signature_.resources()) {
            sequent.delta.push_back(
                {Hypothesis{++names_},
                 {linear::formula_of(*resource), heap_.variables(resource->term.slots())}});
        }
        std::vector<bool> is_declared(words.delta.size());
        for (const Resource& resource : sequent.delta) {
            if (find(resource.formula, typed_[root].delta, is_declared)) continue;
            line.reject(
                fmt::format("the program's resource {} is not in Δ", phrase(resource.formula)));
        }
        const auto bracketed = [&](Words each) {
            return '(' + sheet_.reader.text(each, Signs::linear, line) + ')';
        };
        std::string text;
        for (const Words each : words.gamma) text += "! " + bracketed(each) + " ⊸ ";
        for (std::size_t i = 0; i < words.delta.size(); ++i) {
            if (!is_declared[i]) text += bracketed(words.delta[i]) + " ⊸ ";
        }
        sequent.goal = goal_ = goal_of(text + bracketed(words.goal), line);
        const auto assumed =
            words.gamma.size() + static_cast<std::size_t>(std::ranges::count(is_declared, false));
        for (std::size_t i = 0; i < assumed; ++i) {
            const Resource added{new_name(), sequent.goal.part(0)};
            record({.rule = SequentRule::lolli_right, .fresh = added.name}, root);
            sequent.goal = sequent.goal.part(1);
            if (i >= words.gamma.size()) {
                sequent.delta.push_back(added);
            } else {
                record({SequentRule::bang_left, added.name}, root);
                sequent.gamma.push_back({added.name, added.formula.part(0)});
            }
        }
        return sequent;
    }

    Formula goal_of(const std::string& text, const Line& line) {
        const Clause* const asked = sheet_.standard.query;
        try {
            if (asked == nullptr) own_query_.emplace(read_query(sheet_.program(), text));
        } catch (const InputError&) {
            line.unreadable("this sequent is outside the fragment of linear programs");
        }
        const Clause& query = asked != nullptr ? *asked : *own_query_;
        const Formula goal{query.body(), heap_.variables(query.slots())};
        if (!matcher_.match(goal.built(heap_), sheet_.reader.term(text, line)))
            line.reject(
                fmt::format("it proves {}, which is no instance of the query", line.quoted()));
        return goal;
    }

    void take_step(std::size_t at, const LinearSequent& conclusion) {
        const Line& line = sheet_.lines[at];
        sheet_.effort.line = line.number;
        last_ = std::max(last_, at);
        std::optional<Application> nearest, misnamed;
        bool is_done = false;
        for_each_application(conclusion, [&](Application application) {
            if (is_done) return;
            sheet_.effort.spend(Effort::step + conclusion.gamma.size() + conclusion.delta.size());
            std::vector<std::size_t> premises = premises_of(at, application);
            const std::size_t before = matcher_.mark();
            const bool named = is_named(application.step, line);
            Application tried = application;
            if (!fit(tried, premises, conclusion)) {
                if (named &&
                    (!nearest || (!fits_number(*nearest, at) && fits_number(application, at))))
                    nearest = std::move(application);
            } else if (named) {
                is_done = true;
                record(tried.step, at);
                for (std::size_t i = premises.size(); i-- > 0;)
                    open_.emplace_back(premises[i], std::move(tried.premises[i]));
                return;
            } else if (!misnamed) {
                misnamed = std::move(application);
            }
            matcher_.undo(before);
        });
        if (is_done) return;
        if (misnamed) {
            line.reject(fmt::format("at {}, the step is by rule {}, but {} is named", line.quoted(),
                                    name_of(misnamed->step), line.rule));
        }
        if (nearest) reject(*nearest, at);
        line.reject(fmt::format("no rule {}applies to {}",
                                line.rule.empty() ? "" : fmt::format("called {} ", line.rule),
                                line.quoted()));
    }

    /// Where nothing is indented, a line's one premise is the next line.
    std::vector<std::size_t> premises_of(std::size_t at, const Application& application) const {
        if (!nesting_.is_flat() || application.premises.empty() || at + 1 == typed_.size())
            return nesting_.under[at];
        return {at + 1};
    }
    bool fits_number(const Application& application, std::size_t at) const {
        return premises_of(at, application).size() == application.premises.size();
    }

    [[noreturn]] void reject(Application& application, std::size_t at) {
        const Line& line = sheet_.lines[at];
        const std::string rule = name_of(application.step);
        if (!application.obstacle.empty())
            line.reject(fmt::format("rule {} does not apply to {}, as {}", rule, line.quoted(),
                                    application.obstacle));
        if (nesting_.is_flat() && application.premises.size() > 1 && at + 2 < typed_.size())
            line.unreadable("the two premises of a rule are indented under its conclusion");
        std::string gives, stands;
        for (const LinearSequent& premise : application.premises)
            gives +=
                (gives.empty() ? "" : " and ") + phrase(premise, application.divided.has_value());
        if (application.divided) gives += ", which share out " + phrase(*application.divided);
        if (application.step.rule == SequentRule::forall_right ||
            application.step.rule == SequentRule::exists_left)
            gives += ", with a constant that is new";
        const std::vector<std::size_t> premises = premises_of(at, application);
        for (const std::size_t premise : premises) {
            stands += fmt::format("{}{} (line {})", stands.empty() ? "" : " and ",
                                  sheet_.lines[premise].quoted(), sheet_.lines[premise].number);
        }
        line.reject(fmt::format("for {}, rule {} gives {}, but {} stands under it", line.quoted(),
                                rule, gives.empty() ? "no premise" : gives,
                                stands.empty() ? "nothing" : stands));
    }

    // The rules.

    using Visit = std::function<void(Application)>;

    void for_each_application(const LinearSequent& sequent, const Visit& visit) {
        right_rules(sequent, visit);
        for (std::size_t i = 0; i < sequent.delta.size(); ++i) left_rules(sequent, i, visit);
        for (const Resource& assumed : sequent.gamma) {
            sheet_.effort.spend(sequent.gamma.size() + sequent.delta.size());
            LinearSequent premise = sequent;
            premise.delta.push_back({new_name(), assumed.formula});
            visit({{SequentRule::copy, assumed.name, new_name()}, {premise}});
        }
    }

    void right_rules(const LinearSequent& sequent, const Visit& visit) {
        using enum SequentRule;
        const Formula& goal = sequent.goal;
        const auto of = [&](const Formula& other, bool keeps_delta = true) {
            return LinearSequent{sequent.gamma, keeps_delta ? sequent.delta : Resources(), other,
                                 sequent.constants};
        };
        const auto unless = [&](bool holds) {
            return holds ? unused(sequent.delta) : phrase(goal) + " does not hold";
        };
        switch (const Connective form = signature_.form(goal.pattern)) {
            case Connective::negative_atom: return clauses(sequent, visit);
            case Connective::tensor:
                return visit({{tensor_right},
                              {of(goal.part(0), false), of(goal.part(1), false)},
                              sequent.delta});
            case Connective::one: return visit({{one_right}, {}, {}, unused(sequent.delta)});
            case Connective::plus:
                visit({{plus_right_1}, {of(goal.part(0))}});
                return visit({{plus_right_2}, {of(goal.part(1))}});
            case Connective::with:
                return visit({{with_right}, {of(goal.part(0)), of(goal.part(1))}});
            case Connective::top: return visit({{top_right}});
            case Connective::lolli: {
                LinearSequent premise = of(goal.part(1));
                premise.delta.push_back({new_name(), goal.part(0)});
                return visit({{.rule = lolli_right, .fresh = new_name()}, {premise}});
            }
            case Connective::bang:
                return visit({{bang_right}, {of(goal.part(0))}, {}, unused(sequent.delta)});
            case Connective::forall:
            case Connective::exists: {
                const Term term = heap_.variable();
                return visit({{.rule = form == Connective::forall ? forall_right : exists_right,
                               .term = term},
                              {of(goal.instance(term, heap_))}});
            }
            case Connective::hiding: return visit({{exists_right}, {of(goal.part(1))}});
            case Connective::equality:
                return visit(
                    {{equal_right},
                     {},
                     {},
                     unless(identical(goal.part(0).built(heap_), goal.part(1).built(heap_)))});
            case Connective::arithmetic:
                return visit({{arithmetic_right}, {}, {}, unless(holds(goal.built(heap_)))});
            default: return;
        }
    }

    bool holds(Term arithmetic) const {
        Meter meter(sheet_.program(), sheet_.memory());
        meter.count(arithmetic, nullptr, sheet_.effort.steps_left() + 1);
        sheet_.effort.spend(meter.work() * Meter::visits_a_unit);
        Unifier unifier(sheet_.memory());
        return is_ground(arithmetic) &&
               try_arithmetic(arithmetic, sheet_.program(), unifier).value_or(false);
    }

    void clauses(const LinearSequent& sequent, const Visit& visit) {
        const Procedure* const procedure = sheet_.program().find(sequent.goal.pattern.functor());
        if (procedure == nullptr) return;
        const Term goal = sequent.goal.built(heap_);
        for (const Clause* const clause : procedure->clauses) {
            const std::span<const Term> instance = heap_.variables(clause->slots());
            if (!matcher_.match(substitute(clause->head(), instance.data(), heap_), goal)) continue;
            Application application{
                {.rule = SequentRule::clause, .clause = clause, .instance = instance}};
            if (clause->is_fact()) {
                application.obstacle = unused(sequent.delta);
            } else {
                application.premises = {
                    {sequent.gamma, sequent.delta, {clause->body(), instance}, sequent.constants}};
            }
            visit(std::move(application));
        }
    }

    void left_rules(const LinearSequent& sequent, std::size_t index, const Visit& visit) {
        using enum SequentRule;
        const Hypothesis name = sequent.delta[index].name;
        const Formula used = sequent.delta[index].formula;
        sheet_.effort.spend(sequent.gamma.size() + sequent.delta.size() + sequent.constants.size());
        LinearSequent rest = sequent;
        rest.delta.erase(rest.delta.begin() + static_cast<std::ptrdiff_t>(index));
        const auto with = [&](LinearSequent premise, const Formula& part, Hypothesis called) {
            premise.delta.push_back({called, part});
            return premise;
        };
        switch (const Connective form = signature_.form(used.pattern)) {
            case Connective::negative_atom:
            case Connective::positive_atom:
                if (!identical(used.built(heap_), sequent.goal.built(heap_))) return;
                return visit({{id, name}, {}, {}, unused(rest.delta)});
            case Connective::tensor:
                return visit({{tensor_left, name, new_name()},
                              {with(with(rest, used.part(0), name), used.part(1), new_name())}});
            case Connective::one: return visit({{one_left, name}, {rest}});
            case Connective::plus:
                return visit({{plus_left, name},
                              {with(rest, used.part(0), name), with(rest, used.part(1), name)}});
            case Connective::zero: return visit({{zero_left, name}});
            case Connective::with:
                visit({{with_left_1, name}, {with(rest, used.part(0), name)}});
                return visit({{with_left_2, name}, {with(rest, used.part(1), name)}});
            case Connective::lolli: {
                const Resources divided = std::exchange(rest.delta, {});
                const LinearSequent antecedent{rest.gamma, {}, used.part(0), rest.constants};
                return visit(
                    {{lolli_left, name}, {with(rest, used.part(1), name), antecedent}, divided});
            }
            case Connective::bang:
                rest.gamma.push_back({name, used.part(0)});
                return visit({{bang_left, name}, {rest}});
            case Connective::forall:
            case Connective::exists: {
                const Term term = heap_.variable();
                return visit({{.rule = form == Connective::forall ? forall_left : exists_left,
                               .used = name,
                               .term = term},
                              {with(rest, used.instance(term, heap_), name)}});
            }
            default: return;
        }
    }

    std::string unused(const Resources& delta) const {
        return delta.empty() ? "" : phrase(delta.front().formula) + " is left unused";
    }

    // Comparing.

    /// Two premises may stand in either order. `lines` is left in that of the rule.
    bool fit(Application& application, std::vector<std::size_t>& lines,
             const LinearSequent& conclusion) {
        if (!application.obstacle.empty() || lines.size() != application.premises.size())
            return false;
        const SequentRule rule = application.step.rule;
        if (rule == SequentRule::forall_right || rule == SequentRule::exists_left)
            return fit_with_constant(application, lines[0], conclusion);
        const std::size_t before = matcher_.mark();
        Application swapped = application;
        if (fit_in_order(application, lines)) return true;
        matcher_.undo(before);
        std::ranges::reverse(lines);
        application = std::move(swapped);
        return lines.size() == 2 && fit_in_order(application, lines);
    }

    bool fit_in_order(Application& application, std::span<const std::size_t> lines) {
        Resources left = application.divided.value_or(Resources());
        for (std::size_t i = 0; i < lines.size(); ++i) {
            LinearSequent& premise = application.premises[i];
            const std::size_t own = premise.delta.size();
            if (!fit_sequent(premise, typed_[lines[i]], left)) return false;
            for (std::size_t k = own; i == 0 && k < premise.delta.size(); ++k)
                application.step.split.listed.push_back(premise.delta[k].name);
        }
        return left.empty();
    }

    /// What the line has in Δ beyond the premise's own is moved there from `offered`.
    bool fit_sequent(LinearSequent& premise, TypedSequent typed, Resources& offered) {
        const auto rename = [&](Term& term) {
            term = replace_leaves(term, premise.constants, heap_, sheet_.effort);
        };
        rename(typed.goal);
        std::ranges::for_each(typed.gamma, rename);
        std::ranges::for_each(typed.delta, rename);
        if (!matcher_.match(premise.goal.built(heap_), typed.goal)) return false;
        std::vector<bool> in_gamma(typed.gamma.size()), in_delta(typed.delta.size());
        for (const Resource& each : premise.gamma) {
            std::vector<bool> any(typed.gamma.size());  // Γ is a set
            if (!find(each.formula, typed.gamma, in_gamma) && !find(each.formula, typed.gamma, any))
                return false;
        }
        for (const Resource& each : premise.delta) {
            if (!find(each.formula, typed.delta, in_delta)) return false;
        }
        std::erase_if(offered, [&](const Resource& each) {
            if (!find(each.formula, typed.delta, in_delta)) return false;
            premise.delta.push_back(each);
            return true;
        });
        return std::ranges::count(in_gamma, false) + std::ranges::count(in_delta, false) == 0;
    }

    bool find(const Formula& formula, std::span<const Term> typed, std::vector<bool>& taken) {
        const Term built = formula.built(heap_);
        sheet_.effort.spend(typed.size());
        for (std::size_t i = 0; i < typed.size(); ++i) {
            if (taken[i] || !matcher_.match(built, typed[i])) continue;
            taken[i] = true;
            return true;
        }
        return false;
    }

    // The student's constant is any new name. The kernel's is a variable.
    bool fit_with_constant(Application& application, std::size_t line,
                           const LinearSequent& conclusion) {
        const std::size_t before = matcher_.mark();
        Resources none;
        LinearSequent& premise = application.premises[0];
        if (!fit_sequent(premise, typed_[line], none)) return false;
        const Term constant = application.step.term.deref();
        if (constant == application.step.term) return true;
        matcher_.undo(before);
        std::unordered_set<Term, TermHash> known_leaves;
        add_leaves(conclusion.goal.built(heap_), known_leaves, sheet_.effort);
        for (const Resources* const context : {&conclusion.gamma, &conclusion.delta}) {
            for (const Resource& each : *context)
                add_leaves(each.formula.built(heap_), known_leaves, sheet_.effort);
        }
        if ((!constant.is_atom() && !constant.is_variable()) || known_leaves.contains(constant))
            return false;
        // A name may be used again once its earlier constant is gone from the sequent.
        const auto earlier =
            std::ranges::find(premise.constants, constant, &TermMap::value_type::second);
        const Term typed = earlier != premise.constants.end() ? earlier->first : constant;
        const Term fresh = sheet_.reader.new_variable(Phrasing(sheet_).term(typed));
        premise.constants[typed] = *application.step.term.cell() = fresh;
        return fit_sequent(premise, typed_[line], none);
    }

    std::string name_of(const SequentStep& step) const {
        return step.clause != nullptr ? sheet_.program().rule_name(*step.clause)
                                      : std::string(linear::name_of(step.rule));
    }

    bool is_named(const SequentStep& step, const Line& line) const {
        sheet_.pay_for_name(line);
        std::string_view name = linear::name_of(step.rule);
        if (line.allows(name_of(step)) || line.allows(name)) return true;
        for (const std::string_view side : {"₁", "₂"}) {
            if (name.ends_with(side)) return line.allows(name.substr(0, name.size() - side.size()));
        }
        return step.rule == SequentRule::id && (line.allows("id⁺") || line.allows("id⁻"));
    }

    std::string phrase(const Formula& formula) const {
        Phrasing phrasing(sheet_);
        return linear::write_formula(formula, signature_, phrasing.options(1200));
    }
    std::string phrase(const Resources& resources) const {
        constexpr std::size_t longest = 400;
        std::string text;
        for (const Resource& each : resources) {
            if (text.size() > longest) return text + ", …";
            text += (text.empty() ? "" : ", ") + phrase(each.formula);
        }
        return text.empty() ? "·" : text;
    }
    std::string phrase(const LinearSequent& sequent, bool has_share) const {
        const std::string own = phrase(sequent.delta);
        return fmt::format("Γ{}; {} → {}",
                           sequent.gamma.empty() ? "" : ", " + phrase(sequent.gamma),
                           !has_share              ? own
                           : sequent.delta.empty() ? "…"
                                                   : "…, " + own,
                           phrase(sequent.goal));
    }

    Sheet& sheet_;
    linear::Signature signature_;
    Nesting nesting_;
    Arena heap_;
    Matcher matcher_;
    std::vector<TypedSequent> typed_;  ///< by line
    // Of the present proof.
    std::optional<Clause> own_query_;
    Formula goal_;
    std::vector<std::pair<std::size_t, LinearSequent>> open_;  ///< the next is last
    linear::SequentProof proof_;
    std::vector<std::size_t> lines_;  ///< by step
    std::size_t last_ = 0;
    std::uint32_t names_ = 0;
};

}  // namespace

std::vector<Finding> check_linear(Sheet& sheet) { return LinearCheck(sheet).check(); }

}  // namespace semrun::typed
