// Derivations by the rules of Frank Pfenning's "Goal Stacks", with and without the stacks. The rules fix
// how many premises each line has, so indentation says nothing here.
#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "checker/kernel/kernel.h"
#include "checker/replay/opaque.h"
#include "checker/theorems/goal_stacks.h"
#include "checker/typed/forms/phrasing.h"
#include "checker/typed/search/states.h"
#include "checker/typed/text/judgments.h"
#include "semantics/builtins/phrase.h"
#include "semantics/terms/body.h"
#include "semantics/terms/errors.h"
#include "semantics/terms/inspect.h"

namespace semrun::typed {
namespace {

/// Ω is a list. Without stacks it holds the premises that are still open, and is not typed.
struct Sequent {
    Arrow arrow;
    Term goal = {};
    Term omega = known("[]");
    // Under left focus: ∀ quantified. body ⊃ head
    std::vector<Term> quantified = {};
    Term body = {}, head = {};
};

void read_focus(Words left, Sequent& sequent, const Line& line, Sheet& sheet) {
    left = Words(std::ranges::find(left, "[", &Word::text), left.end());
    if (!is_enclosed(left, "[")) line.unreadable("the clause under focus is written as Γ, [D]");
    Term clause = sheet.reader.formula(left.subspan(1, left.size() - 2), Signs::sequent, line);
    for (; clause.is(known("forall", 2)) && clause.arg(0).is_variable(); clause = clause.arg(1))
        sequent.quantified.push_back(clause.arg(0));
    const bool is_prolog = clause.is(known(":-", 2));
    const bool is_rule = is_prolog || clause.is(known("->", 2)) ||
                         clause.is({sheet.program().symbols.intern("⊃"), 2});
    sequent.head = is_rule ? clause.arg(is_prolog ? 0 : 1) : clause;
    if (is_rule) sequent.body = clause.arg(is_prolog ? 1 : 0);
}

Sequent read_sequent(const Line& line, bool has_stacks, Sheet& sheet) {
    const std::optional<FocusingWords> words = focusing_words(line.judgment);
    if (!words) line.unreadable("a sequent is written as Γ →FR [G], or as Gamma -->FR [G]");
    Sequent sequent{words->arrow};
    const std::optional<std::vector<Words>> stack = stack_words(words->right);
    const bool has_goal = sequent.arrow != Arrow::choice_right;
    if (has_stacks && (!stack || (has_goal && stack->empty())))
        line.unreadable("a goal stack is written as G · (G′ · ε), or as G . (G' . eps)");
    if (!has_stacks && stack) line.unreadable("the first line has no goal stack, and this one has");
    std::vector<Words> goals = stack.value_or(std::vector{words->right});
    if (sequent.arrow == Arrow::focus_right) {
        if (!is_enclosed(goals[0], "[")) line.unreadable("the goal under focus is written as [G]");
        goals[0] = goals[0].subspan(1, goals[0].size() - 2);
    }
    std::vector<Term> terms;
    terms.reserve(goals.size());
    for (const Words goal : goals)
        terms.push_back(sheet.reader.formula(goal, Signs::sequent, line));
    if (has_goal) sequent.goal = terms.front();
    sequent.omega = sheet.reader.arena.list(std::span(terms).subspan(has_goal ? 1 : 0));
    if (sequent.arrow == Arrow::focus_left) read_focus(words->left, sequent, line, sheet);
    return sequent;
}

/// A slot that stands only under an ∃ of its own has no ∀.
std::vector<bool> universal_slots_of(const Clause& clause, Effort& effort) {
    std::vector<bool> universal(clause.slots());
    std::vector<std::pair<Term, std::vector<Term>>> pending{{clause.head(), {}},
                                                            {clause.body(), {}}};
    while (!pending.empty()) {
        auto [goal, bound] = std::move(pending.back());
        pending.pop_back();
        effort.spend(1 + bound.size());
        if (is_connective(goal)) {
            pending.insert(pending.end(), {{goal.arg(0), bound}, {goal.arg(1), bound}});
        } else if (goal.is(known("^", 2))) {
            for (const Term slot : variables_of(goal.arg(0))) bound.push_back(slot);
            pending.emplace_back(goal.arg(1), std::move(bound));
        } else {
            for (const Term slot : variables_of(goal)) {
                if (std::ranges::count(bound, slot) == 0) universal[slot.slot_index()] = true;
            }
        }
    }
    return universal;
}

class FocusingCheck {
public:
    FocusingCheck(Sheet& sheet, MachineKind machine)
        : sheet_(sheet),
          machine_(machine),
          heap_(sheet.memory()),
          matcher_(sheet, Matcher::Variables::chosen),
          kernel_(sheet.program(), heap_, sheet.standard.settings) {}

    std::vector<Finding> check() {
        std::vector<Finding> findings;
        while (at_ < sheet_.lines.size()) {
            const Line& root = line();
            std::optional<Sequent> sequent = read_root(!findings.empty());
            for (derivation_.clear(); sequent; ++at_) sequent = take_step(*sequent);
            findings.push_back(judge(root));
        }
        return findings;
    }

private:
    /// A way to apply a rule. With no premise, the derivation is whole.
    struct Option {
        Inference inference;
        std::optional<Sequent> premise;
    };

    bool has_stacks() const { return machine_ == MachineKind::goalstack; }
    const Line& line() const { return sheet_.lines[at_]; }
    Term push(Term goal, Term omega) { return heap_.compound(known("."), {goal, omega}); }

    Sequent read_root(bool is_later) {
        Sequent root = read_sequent(line(), has_stacks(), sheet_);
        const bool is_stack = root.arrow == Arrow::choice_right && root.omega.is_cons();
        goal_ = is_stack ? root.omega.arg(0) : root.goal;
        const bool is_root = goal_ && root.arrow != Arrow::focus_left &&
                             (is_stack ? root.omega.arg(1) : root.omega).is_nil();
        if (!is_root && is_later) line().reject("the derivation above is whole without this line");
        if (!is_root)
            line().unreadable("a derivation starts with its conclusion, which has one goal");
        const Clause* const query = sheet_.standard.query;
        if (query != nullptr && !is_instance(goal_, query->body())) {
            line().reject(fmt::format("it derives {}, which is no instance of the query",
                                      Phrasing(sheet_).formula(goal_, Phrasing::Style::logic)));
        }
        claim_ = Phrasing(sheet_).formula(goal_, Phrasing::Style::prolog);
        return root;
    }

    std::optional<Sequent> take_step(const Sequent& conclusion) {
        sheet_.effort.line = line().number;
        std::vector<Option> options = options_for(conclusion);
        if (options.empty()) line().reject(fmt::format("no rule applies to {}", line().quoted()));
        const std::size_t named = put_named_first(options);
        std::optional<Sequent> typed;
        if (at_ + 1 < sheet_.lines.size() && options.front().premise)
            typed = read_sequent(sheet_.lines[at_ + 1], has_stacks(), sheet_);
        for (Option& option : options) {
            if (option.premise && !(typed && match(*option.premise, *typed))) continue;
            if (!is_named(option.inference)) reject_name(option);
            take(option.inference);
            return std::move(option.premise);
        }
        if (named == 0) reject_name(options.front());
        const std::string gives =
            fmt::format("{} gives {}{}", name_of(options.front().inference),
                        phrase(*options.front().premise), named > 1 ? ", for one" : "");
        if (!typed) line().reject("the derivation stops here, but rule " + gives);
        sheet_.lines[at_ + 1].reject(fmt::format("from line {}, rule {}, but {} stands here",
                                                 line().number, gives,
                                                 sheet_.lines[at_ + 1].quoted()));
    }

    /// Says how many they are.
    std::size_t put_named_first(std::vector<Option>& options) const {
        std::size_t named = 0;
        for (Option& option : options) {
            if (!is_named(option.inference)) continue;
            if (&option != &options[named]) std::swap(option, options[named]);
            ++named;
        }
        return named;
    }

    void take(const Inference& inference) {
        derivation_.push_back(inference);
        if (inference.rule == Rule::equal_right || inference.rule == Rule::arithmetic_right ||
            (inference.rule == Rule::builtin_right && inference.sequel == Sequel::none))
            expect_to_hold(inference);
    }

    void expect_to_hold(const Inference& leaf) {
        const auto result =
            kernel_.check(defocus({leaf}, Selection::left, sheet_.program(), heap_));
        const auto is_false = [&](const Doubted& doubted) {
            has_difference_ =
                has_difference_ || doubted.finding == Doubted::Finding::open_difference;
            return doubted.finding >= Doubted::Finding::lapsed &&
                   (!has_difference_ || is_ground(leaf.goal));
        };
        const Proved* const proved = std::get_if<Proved>(&result);
        if (proved == nullptr || std::ranges::any_of(proved->assumptions(), is_false)) {
            line().reject(fmt::format(
                "{} does not hold{}", Phrasing(sheet_).formula(leaf.goal, Phrasing::Style::logic),
                is_ground(leaf.goal) ? "" : " for all values of its variables"));
        }
    }

    Finding judge(const Line& root) {
        const Proof proof =
            defocus(theorem_1(derivation_), Selection::left, sheet_.program(), heap_);
        const Claim claim{proof.root(), sheet_.standard.query};
        const auto result = kernel_.check(proof, {&claim, 1});
        if (const Flaw* const flaw = std::get_if<Flaw>(&result)) {
            root.reject(fmt::format(
                "in {}, {}", Phrasing(sheet_).term(proof[flaw->step].conclusion), flaw->reason));
        }
        return {claim_,
                judgement_of(std::get<Proved>(result).assumptions(), proof, sheet_.program())};
    }

    // The rules.

    std::vector<Option> options_for(const Sequent& sequent) {
        if (sequent.arrow == Arrow::choice_right) return {choose_right(sequent.omega)};
        if (sequent.arrow == Arrow::focus_left) return focus_left(sequent);
        if (!sequent.goal.deref().is_callable()) return {};
        if (sequent.arrow == Arrow::choice) return choose_left(sequent.goal.deref(), sequent.omega);
        return focus_right(sequent.goal.deref(), sequent.omega);
    }

    /// What follows a leaf: Γ →CR Ω, or without stacks the next open premise.
    std::optional<Sequent> rest(Term omega) const {
        if (has_stacks()) return Sequent{Arrow::choice_right, {}, omega};
        return choose_right(omega).premise;
    }

    //  Γ →FR [G] · Ω
    //  ─────────────  FRCR      ───────  CR
    //   Γ →CR G · Ω             Γ →CR ε
    static Option choose_right(Term omega) {
        if (omega.is_nil()) return {{Rule::cr}, std::nullopt};
        return {{Rule::frcr}, Sequent{Arrow::focus_right, omega.arg(0), omega.arg(1)}};
    }

    //  Γ, [D] →FL P · Ω
    //  ────────────────  FLCL, for any D ∈ Γ
    //    Γ →CL P · Ω
    std::vector<Option> choose_left(Term goal, Term omega) {
        const Procedure* const procedure = sheet_.program().find(goal.functor());
        if (procedure == nullptr) return {};
        if (is_opaque(procedure, sheet_.program()))
            return {{{Rule::builtin_right, Support::logic, goal}, rest(omega)}};
        std::vector<Option> options;
        for (const Clause* const clause : procedure->clauses) {
            sheet_.effort.spend(clause->stored().bytes() / sizeof(Term));
            const Term* const instance = heap_.variables(clause->slots()).data();
            Sequent premise{Arrow::focus_left, goal, omega};
            premise.head = substitute(clause->head(), instance, heap_);
            if (!clause->is_fact()) premise.body = substitute(clause->body(), instance, heap_);
            const std::vector<bool> universal = universal_slots_of(*clause, sheet_.effort);
            for (std::uint32_t slot = 0; slot < clause->slots(); ++slot) {
                if (universal[slot]) premise.quantified.push_back(instance[slot]);
                names_[instance[slot]] = clause->variables()[slot].name;
            }
            options.push_back(
                {{has_stacks() ? Rule::flcl : Rule::flc, Support::logic, goal, clause, instance},
                 std::move(premise)});
        }
        return options;
    }

    //    Γ, [D(t)] →FL P · Ω              Γ →FR [G] · Ω                Γ →CR Ω
    //  ───────────────────────  ∀L    ────────────────────  ⊃L    ────────────────  id
    //  Γ, [∀x. D(x)] →FL P · Ω        Γ, [G ⊃ P] →FL P · Ω        Γ, [P] →FL P · Ω
    std::vector<Option> focus_left(Sequent sequent) {
        if (!sequent.quantified.empty()) {
            sequent.quantified.erase(sequent.quantified.begin());
            return {{{Rule::forall_left}, std::move(sequent)}};
        }
        if (!identical(sequent.head, sequent.goal)) {
            Phrasing phrasing(sheet_);
            const std::string head = phrasing.term(sequent.head);
            line().reject(fmt::format("rule {} needs the goal {} as the head, but {} stands there",
                                      sequent.body ? "⊃L" : "id", phrasing.term(sequent.goal),
                                      head));
        }
        if (!sequent.body) return {{{Rule::id}, rest(sequent.omega)}};
        return {{{Rule::implies_left}, Sequent{Arrow::focus_right, sequent.body, sequent.omega}}};
    }

    // CFR, and the right rules of the connectives, whose figures are in `rules_of`.
    std::vector<Option> focus_right(Term goal, Term omega) {
        const auto by = [&](Rule rule, std::optional<Sequent> premise,
                            Sequel sequel = Sequel::none) {
            return Option{{.rule = rule, .goal = goal, .sequel = sequel}, std::move(premise)};
        };
        const auto part = [&](std::size_t index, Term later) {
            return Sequent{Arrow::focus_right, goal.arg(index), later};
        };
        switch (const Meaning meaning = sheet_.program().meaning_of(goal)) {
            case Meaning::clauses: return {by(Rule::cfr, Sequent{Arrow::choice, goal, omega})};
            case Meaning::conjunction:
                return {by(Rule::and_right, part(0, push(goal.arg(1), omega)))};
            case Meaning::truth: return {by(Rule::top_right, rest(omega))};
            case Meaning::existential: return {by(Rule::exists_right, part(1, omega))};
            case Meaning::disjunction:
                if (is_if_then_else(goal)) return {};
                return {by(Rule::or_right_1, part(0, omega)), by(Rule::or_right_2, part(1, omega))};
            case Meaning::equality: return {by(Rule::equal_right, rest(omega))};
            case Meaning::evaluation:
            case Meaning::comparison: return {by(Rule::arithmetic_right, rest(omega))};
            case Meaning::grammar:
                try {
                    const Term body =
                        as_body(phrase_translation(goal, sheet_.program(), heap_), heap_);
                    return {by(Rule::builtin_right, Sequent{Arrow::focus_right, body, omega},
                               Sequel::grammar_body)};
                } catch (const PrologError&) {
                    return {};
                }
            default:
                if (!is_everyday_builtin(meaning)) return {};
                return {by(Rule::builtin_right, rest(omega))};
        }
    }

    // Comparing.

    bool match(Sequent& given, const Sequent& typed) {
        const std::size_t before = matcher_.mark();
        bool fits =
            given.arrow == typed.arrow && (!given.goal || matcher_.match(given.goal, typed.goal));
        Term own = given.omega, students = typed.omega;
        for (; fits && own.is_cons() && students.is_cons();
             own = own.arg(1), students = students.arg(1))
            fits = matcher_.match(own.arg(0), students.arg(0));
        fits = fits && (!has_stacks() || own == students) &&
               (!given.head || match_focus(given, typed));
        if (!fits) matcher_.undo(before);
        return fits;
    }

    /// The quantifiers may stand in any order, and ∀L then takes them in that one.
    bool match_focus(Sequent& given, const Sequent& typed) {
        if (given.quantified.size() != typed.quantified.size() || !given.body != !typed.body)
            return false;
        const std::vector<Term> unknown =
            variables_of(given.body ? push(given.head, given.body) : given.head);
        if (!matcher_.match(given.head, typed.head) ||
            (given.body && !matcher_.match(given.body, typed.body)))
            return false;
        sheet_.effort.spend(unknown.size() * typed.quantified.size());
        std::vector<Term> ordered;
        for (const Term bound : typed.quantified) {
            const auto own = std::ranges::find_if(given.quantified, [&](Term each) {
                return each.deref() == bound ||
                       (is_anonymous(bound) && is_anonymous(each.deref()) &&
                        std::ranges::count(ordered, each) == 0);
            });
            if (own == given.quantified.end()) return false;
            ordered.push_back(*own);
        }
        for (const Term variable : unknown) {
            const auto is_bound = [&](Term each) {
                return std::ranges::count(typed.quantified, each) > 0;
            };
            if (std::ranges::count(ordered, variable) == 0 &&
                std::ranges::any_of(variables_of(variable), is_bound))
                return false;
        }
        for (const Term variable : ordered) *variable.cell() = variable;
        given.quantified = std::move(ordered);
        return true;
    }

    bool is_anonymous(Term variable) const { return sheet_.reader.name_of(variable) == "_"; }

    std::string name_of(const Inference& inference) const {
        std::string name(find_rule(machine_, inference.rule)->name);
        if (inference.clause == nullptr) return name;
        return name + ' ' + sheet_.program().rule_name(*inference.clause);
    }

    bool is_named(const Inference& inference) const {
        sheet_.pay_for_name(line());
        const RuleFigure& figure = *find_rule(machine_, inference.rule);
        return line().allows(name_of(inference)) || line().allows(figure.name) ||
               line().allows(figure.id) ||
               (inference.rule == Rule::builtin_right && line().allows("built-in")) ||
               ((inference.rule == Rule::or_right_1 || inference.rule == Rule::or_right_2) &&
                line().allows("∨R")) ||
               (inference.clause != nullptr &&
                line().allows(sheet_.program().rule_name(*inference.clause)));
    }

    [[noreturn]] void reject_name(const Option& option) const {
        line().reject(fmt::format("at {}, the step is by rule {}, but {} is named", line().quoted(),
                                  name_of(option.inference), line().rule));
    }

    std::string phrase(const Sequent& sequent) const {
        constexpr auto logic = Phrasing::Style::logic;
        Phrasing phrasing(sheet_);
        for (const Term part : {sequent.head, sequent.body, sequent.goal}) {
            for (const Term variable : part ? variables_of(part) : std::vector<Term>()) {
                if (names_.contains(variable))
                    phrasing.suggest(variable, std::string(names_.at(variable)));
            }
        }
        std::string omega;
        for (const Term goal : list_parts(sequent.omega).items) {
            if (!omega.ends_with("… · ")) omega += phrasing.formula(goal, logic, 999) + " · ";
        }
        omega += "ε";
        if (sequent.arrow == Arrow::choice_right) return "Γ →CR " + omega;
        const std::string goal = phrasing.formula(sequent.goal, logic);
        omega = !has_stacks() ? "" : sequent.omega.is_nil() ? " · ε" : " · (" + omega + ')';
        if (sequent.arrow == Arrow::focus_right) return "Γ →FR [" + goal + ']' + omega;
        if (sequent.arrow == Arrow::choice)
            return (has_stacks() ? "Γ →CL " : "Γ →C ") + goal + omega;
        std::string clause;
        for (const Term variable : sequent.quantified)
            clause += "∀" + phrasing.term(variable) + ". ";
        if (sequent.body) clause += phrasing.formula(sequent.body, logic, 1100) + " ⊃ ";
        return fmt::format("Γ, [{}{}] →FL {}{}", clause, phrasing.term(sequent.head), goal, omega);
    }

    Sheet& sheet_;
    MachineKind machine_;
    Arena heap_;
    Matcher matcher_;
    Kernel kernel_;
    std::size_t at_ = 0;
    Term goal_;
    std::string claim_;
    Derivation derivation_;
    std::unordered_map<Term, std::string_view, TermHash> names_;  ///< of the clauses' variables
    bool has_difference_ = false;
};

}  // namespace

std::vector<Finding> check_focusing(Sheet& sheet, MachineKind machine) {
    return FocusingCheck(sheet, machine).check();
}

}  // namespace semrun::typed
