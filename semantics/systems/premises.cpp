#include "semantics/systems/premises.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "semantics/support/quantities.h"
#include "semantics/syntax/writer.h"
#include "semantics/systems/spelling.h"
#include "semantics/terms/inspect.h"

namespace semrun::systems {
namespace {

/// To Prolog, `A / S` and `A / S / F` are one predicate. To a reader, they are two judgments.
struct Form {
    Form(Term judgment, const Syntax& syntax) : first(judgment) {
        const auto infix = syntax.operators.find(judgment.name(), Fixity::infix);
        if (judgment.arity() != 2 || !infix || infix->type != OperatorType::yfx) return;
        for (; first.is(judgment.functor()); first = first.arg(0)) ++places;
    }

    Term first;
    std::size_t places = 1;
};

class PremiseCheck {
public:
    explicit PremiseCheck(const System& system) : system_(system), program_(system.program) {
        for (const UserRule& rule : system.rules) {
            const Term head = rule.clause->head();
            forms_.emplace(head.functor().bits(), Form(head, program_).places);
        }
    }

    void check(const UserRule& rule) {
        const std::vector<Term> goals = goals_in(rule.clause->body(), program_);
        for (const Term goal : goals) {
            const std::optional<std::string> unknown = unknown_in(goal, *rule.clause, goals);
            if (!unknown) continue;
            errors.push_back(
                {Severity::error, rule.clause->location,
                 fmt::format("{} has the premise {}, but no rule concludes {}",
                             system_.called(rule), spell_schema(goal, *rule.clause, system_).text,
                             *unknown)});
        }
    }

    std::vector<Diagnostic> errors;

private:
    std::optional<std::string> unknown_in(Term goal, const Clause& clause,
                                          const std::vector<Term>& goals) const {
        if (system_.inquiries.has(goal)) return std::nullopt;
        if (program_.find(goal.functor()) == nullptr)
            return "the judgment " + write_indicator(goal.functor(), program_);
        if (!system_.is_judgment(goal)) return std::nullopt;
        const Form form(goal, program_);
        if (forms_.contains({goal.functor().bits(), form.places}) ||
            may_hold_places(form.first, goal, clause, goals))
            return std::nullopt;
        return "a judgment of " + counted(form.places, "place");
    }

    /// As `Next` does in `step(A / S, Next), Next / F`.
    bool may_hold_places(Term first, Term premise, const Clause& clause,
                         const std::vector<Term>& goals) const {
        const auto has_it = [&](Term term) { return occurs_in(first, term); };
        return first.is_slot() && !has_it(clause.head()) &&
               std::ranges::any_of(goals, [&](Term goal) {
                   return goal != premise && !system_.inquiries.has(goal) && has_it(goal);
               });
    }

    const System& system_;
    const Program& program_;
    std::set<std::pair<std::uint64_t, std::size_t>> forms_;
};

}  // namespace

std::vector<Term> goals_in(Term body, const Program& program) {
    std::vector<Term> goals;
    for (std::vector<Term> pending{body}; !pending.empty();) {
        const Term goal = pending.back();
        pending.pop_back();
        if (!goal.is_callable()) continue;
        const Procedure* const procedure = program.find(goal.functor());
        const auto inner =
            procedure != nullptr ? goal_arguments(*procedure) : std::vector<std::size_t>();
        if (inner.empty()) goals.push_back(goal);
        for (auto index = inner.rbegin(); index != inner.rend(); ++index)
            pending.push_back(goal.arg(*index));
    }
    return goals;
}

void check_premises(const System& system) {
    PremiseCheck check(system);
    check.check(system.start);
    for (const UserRule& rule : system.rules) check.check(rule);
    report(check.errors, {});
}

}  // namespace semrun::systems
