// Derivations in a user's system of rules. A step is right if some rule has that conclusion and those
// premises, and its side conditions hold.
#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "checker/typed/forms/phrasing.h"
#include "checker/typed/search/referee.h"
#include "checker/typed/search/side_conditions.h"
#include "checker/typed/text/system_text.h"
#include "semantics/systems/signs.h"
#include "semantics/systems/spelling.h"
#include "semantics/terms/inspect.h"

namespace semrun::typed {
namespace {

using systems::Requirement;
using systems::UserRule;

class RulesCheck {
public:
    explicit RulesCheck(Sheet& sheet)
        : sheet_(sheet),
          system_(*sheet.standard.rules),
          nesting_(sheet.lines),
          conditions_(system_, sheet.program(), sheet.memory(), sheet.effort) {
        const SystemText text(system_);
        for (const Line& line : sheet.lines) judgments_.push_back(read(line, text));
    }

    std::vector<Finding> check() {
        std::vector<std::size_t> roots =
            nesting_.is_flat() ? std::vector<std::size_t>{0} : nesting_.roots;
        for (std::size_t at = 0; at < judgments_.size(); ++at) {
            sheet_.effort.line = sheet_.lines[at].number;
            if (!nesting_.is_flat()) {
                expect_step(at, nesting_.under[at]);
            } else if (at + 1 == judgments_.size()) {
                expect_step(at, {});
            } else if (const std::size_t next = at + 1; rule_for(at, {&next, 1}, true) == nullptr) {
                // Where nothing is indented, a line's one premise is the next line.
                if (rule_for(at, {}, true) == nullptr) expect_step(at, {&next, 1});
                roots.push_back(next);
            }
        }
        std::vector<Finding> findings;
        for (std::span<const std::size_t> rest = roots; !rest.empty();)
            findings.push_back(judge(rest));
        return findings;
    }

private:
    using Premises = std::span<const std::size_t>;
    using Reading = std::span<const Requirement>;

    /// How far a rule gets with a line and those under it.
    struct Attempt {
        std::size_t met = 0, premises = 0;
        Term next = {};  ///< the first requirement that is not met
        Term head = {};
    };

    // A variable of the student's stands for an arbitrary term, so the rules get a constant for it.
    Term read(const Line& line, const SystemText& text) {
        Term judgment = sheet_.reader.term(text.translate(line.judgment), line);
        systems::replace_signs(judgment, system_.program.symbols);
        if (!system_.is_judgment(judgment))
            line.unreadable(fmt::format("{} is no judgment of {}", line.quoted(), system_.file));
        TermMap constants;
        for (const Term variable : variables_of(judgment)) {
            const Term constant =
                system_.program.symbols.intern("$" + sheet_.reader.name_of(variable));
            constants[variable] = constant;
            variables_[constant] = variable;
        }
        return replace_leaves(judgment, constants, arena_, sheet_.effort);
    }

    static std::size_t premises_in(Reading reading) {
        return static_cast<std::size_t>(
            std::ranges::count(reading, Requirement::Kind::premise, &Requirement::kind));
    }

    /// The head and the next requirement, if the first `count` can be met. `start` has no conclusion.
    std::optional<Attempt> meet(const UserRule& rule, Reading reading, std::size_t count,
                                Term conclusion, Premises premises) {
        Arena scratch;
        const Term* const values = scratch.variables(rule.clause->slots()).data();
        const Term head = substitute(rule.clause->head(), values, scratch);
        std::vector<Term> goals;
        if (conclusion) goals.push_back(conditions_.equation(head, conclusion, scratch));
        Attempt attempt{count};
        for (const Requirement& requirement : reading.first(count)) {
            Term goal = substitute(requirement.goal, values, scratch);
            if (requirement.kind == Requirement::Kind::denial)
                goal = scratch.compound(known("\\+"), {goal});
            if (requirement.kind == Requirement::Kind::premise) {
                if (attempt.premises == premises.size()) return std::nullopt;
                goal =
                    conditions_.equation(goal, judgments_[premises[attempt.premises++]], scratch);
            }
            if (goal != known("!")) goals.push_back(goal);
        }
        const Term next =
            count < reading.size() ? substitute(reading[count].goal, values, scratch) : head;
        const Term shown =
            conditions_.solve(goals, scratch.compound(known("-"), {head, next}), arena_);
        if (!shown) return std::nullopt;
        attempt.head = shown.arg(0);
        if (count < reading.size()) attempt.next = shown.arg(1);
        return attempt;
    }

    bool concludes(const UserRule& rule, std::size_t at) {
        sheet_.pay_for_name(sheet_.lines[at]);
        return judgments_[at].is(rule.clause->head().functor()) &&
               unifier_.head_unifies(*rule.clause, judgments_[at]);
    }

    const UserRule* rule_for(std::size_t at, Premises premises, bool as_named) {
        for (const UserRule& rule : system_.rules) {
            if (!concludes(rule, at) || (as_named && !sheet_.lines[at].allows(rule.name))) continue;
            for (const Reading reading : rule.readings) {
                if (premises_in(reading) == premises.size() &&
                    meet(rule, reading, reading.size(), judgments_[at], premises))
                    return &rule;
            }
        }
        return nullptr;
    }

    void expect_step(std::size_t at, Premises premises) {
        const Line& line = sheet_.lines[at];
        if (rule_for(at, premises, true) != nullptr) return;
        if (const UserRule* const rule = rule_for(at, premises, false)) {
            line.reject(fmt::format("at {}, the step is by rule {}, but {} is named", line.quoted(),
                                    rule->name, line.rule));
        }
        std::optional<Complaint> failed_condition;
        for (const UserRule& rule : system_.rules) {
            if (!concludes(rule, at) || !line.allows(rule.name)) continue;
            for (const Reading reading : rule.readings) {
                Attempt attempt;
                for (std::size_t count = 0; count <= reading.size(); ++count) {
                    const std::optional<Attempt> further =
                        meet(rule, reading, count, judgments_[at], premises);
                    if (!further) break;
                    attempt = *further;
                }
                if (!attempt.head) continue;
                if (!attempt.next || reading[attempt.met].kind == Requirement::Kind::premise)
                    reject_premise(rule, reading, attempt, at, premises);
                if (failed_condition) continue;
                failed_condition = {
                    Complaint::Kind::rejected, line.number,
                    fmt::format("rule {} does not apply to {}, as {} {}", rule.name, line.quoted(),
                                phrase(attempt.next),
                                reading[attempt.met].kind == Requirement::Kind::denial ? "holds"
                                                                                       : "fails")};
            }
        }
        if (failed_condition) throw Complaint(*failed_condition);
        line.reject(fmt::format("no rule {}applies to {}",
                                line.rule.empty() ? "" : fmt::format("called {} ", line.rule),
                                line.quoted()));
    }

    [[noreturn]] void reject_premise(const UserRule& rule, Reading reading, const Attempt& attempt,
                                     std::size_t at, Premises premises) {
        const Line& line = sheet_.lines[at];
        const std::string gives = attempt.next ? phrase(attempt.next) : "no further premise";
        if (nesting_.is_flat() && premises_in(reading) > 1 && !premises.empty())
            line.unreadable(
                "the premises of a rule that has several are indented under its conclusion");
        if (attempt.premises == premises.size()) {
            line.reject(fmt::format("for {}, rule {} gives {}, which is missing", line.quoted(),
                                    rule.name, gives));
        }
        const auto defines = [&](const Requirement& each) {
            return each.goal.is(system_.inquiries.definition);
        };
        if (system_.logic_variables && std::ranges::any_of(reading, defines)) {
            line.unreadable(
                "this step cannot be checked: with logic variables, definition/2 depends on "
                "what was not yet bound");
        }
        const Line& premise = sheet_.lines[premises[attempt.premises]];
        premise.reject(fmt::format("from line {}, rule {} gives {}, but {} stands here",
                                   line.number, rule.name, gives, premise.quoted()));
    }

    /// Takes the roots that `start` asks for, or else one.
    Finding judge(Premises& roots) {
        const Line& line = sheet_.lines[roots.front()];
        const Judgement by_the_rules{Verdict::conditional, {"the rules of " + system_.file}};
        const Clause* const asked = sheet_.standard.query;
        for (const Reading reading : system_.start.readings) {
            const std::optional<Attempt> started =
                meet(system_.start, reading, reading.size(), {}, roots);
            if (!started || started->premises == 0) continue;
            roots = roots.subspan(started->premises);
            const Term goal = thawed(started->head.arg(0));
            if (asked != nullptr && !is_instance(goal, asked->body())) break;
            const std::string claim = Phrasing(sheet_).formula(goal, Phrasing::Style::prolog);
            const Clause query = sheet_.reader.query(goal, line);
            Referee referee(sheet_.standard, query, sheet_.effort);
            const std::optional<Judgement> verdict = referee.general_answer();
            sheet_.effort.spend(std::min(referee.steps(), sheet_.effort.steps_left() / 2) *
                                Effort::step);
            return {claim, verdict.value_or(by_the_rules)};
        }
        if (asked != nullptr)
            line.reject(
                fmt::format("it derives {}, which does not stand for the query", line.quoted()));
        roots = roots.subspan(1);
        return {line.quoted(), by_the_rules};
    }

    Term thawed(Term term) { return replace_leaves(term, variables_, arena_, sheet_.effort); }

    std::string phrase(Term goal) {
        Phrasing phrasing(sheet_);
        const auto leaf = [&](Term term, int priority) { return phrasing.term(term, priority); };
        return systems::spell(thawed(goal), system_, {leaf, 20}).text;
    }

    Sheet& sheet_;
    const systems::System& system_;
    Nesting nesting_;
    SideConditions conditions_;
    Arena arena_{sheet_.memory()};
    Unifier unifier_{sheet_.memory()};
    TermMap variables_;            ///< by the constant for each
    std::vector<Term> judgments_;  ///< by line
};

}  // namespace

std::vector<Finding> check_by_rules(Sheet& sheet) { return RulesCheck(sheet).check(); }

}  // namespace semrun::typed
