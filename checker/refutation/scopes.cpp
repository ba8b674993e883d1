#include "checker/refutation/scopes.h"

#include <algorithm>
#include <functional>

#include "semantics/builtins/all_solutions.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// Its head only lists its variables.
bool is_query(const Clause& clause) {
    return clause.number == ClauseNumber::none && clause.head().name() == known("$record");
}

}  // namespace

class Scopes::Surveyor {
public:
    Surveyor(const Scopes& scopes, const Clause& clause) : scopes_(scopes) {
        survey_.variables.resize(clause.slots());
        if (!is_query(clause)) data(clause.head());
        for (goal_later(clause.body()); !agenda_.empty();) {
            const std::function<void()> task = std::move(agenda_.back());
            agenda_.pop_back();
            task();
        }
    }

    Survey finish() { return std::move(survey_); }

private:
    // The agenda is a stack, so each function lists what comes last first.
    void goal_later(Term term) {
        agenda_.emplace_back([this, term] { goal(term); });
    }
    void data_later(Term term) {
        agenda_.emplace_back([this, term] { data(term); });
    }
    void position_later(std::uint32_t& place) {
        agenda_.emplace_back([this, &place] { place = count_; });
    }

    void data(Term term) {
        for (const Term slot : variables_of(term)) {
            Variable& variable = survey_.variables[slot.slot_index()];
            if (variable.occurrences.end == 0) variable.occurrences.begin = count_;
            variable.occurrences.end = ++count_;
            variable.reused = variable.reused && collector_ && !scopes_.groups_by(collector_, slot);
        }
    }

    void goal(Term term) {
        if (!term.is_compound() || term.known_ground()) return data(term);
        const Procedure* const procedure =
            scopes_.program_.find(term.is(known("|", 2)) ? known(";", 2) : term.functor());
        if (procedure == nullptr) return data(term);
        const Meaning meaning = procedure->meaning;
        if (meaning == Meaning::findall || scopes_.is_forall(procedure))
            return collector(term, meaning);
        const bool is_conditional = meaning == Meaning::disjunction && is_if_then_else(term);
        const bool binds =
            is_conditional || meaning == Meaning::negation || meaning == Meaning::disequality;
        const std::vector<std::size_t> goals = goal_arguments(*procedure);
        const std::size_t bound = !binds ? 0 : is_conditional ? 1 : term.arity();
        for (std::size_t i = term.arity(); i-- > 0;) {
            if (i + 1 == bound) position_later(open(term).whole.end);
            std::ranges::count(goals, i) > 0 ? goal_later(term.arg(i)) : data_later(term.arg(i));
        }
    }

    void collector(Term term, Meaning meaning) {
        for (std::size_t i = term.arity(); i-- > 2;) data_later(term.arg(i));
        Binder& binder = open(term);
        binder.collects = true;
        binder.outermost = !collector_;
        agenda_.emplace_back([this, outer = collector_] { collector_ = outer; });
        if (!collector_) collector_ = term;
        position_later(binder.whole.end);
        position_later(binder.action.end);
        goal_later(term.arg(1));
        position_later(binder.action.begin);
        meaning == Meaning::findall ? data_later(term.arg(0)) : goal_later(term.arg(0));
    }

    Binder& open(Term term) {
        Binder& binder = survey_.binders[term.cell()];
        binder.whole.begin = count_;
        return binder;
    }

    const Scopes& scopes_;
    Survey survey_;
    std::vector<std::function<void()>> agenda_;
    std::uint32_t count_ = 0;
    Term collector_;  ///< the outermost one around the term in hand
};

Scopes::Scopes(const Program& program)
    : program_(program), forall_(program.find(program.original(known("forall", 2)))) {
    if (forall_ != nullptr && forall_->owner == Owner::user) forall_ = nullptr;
}

bool Scopes::groups_by(Term binder, Term slot) const {
    const Procedure* const procedure = program_.find(binder.functor());
    if (procedure == nullptr || !prolog::groups_solutions(*procedure, program_.symbols))
        return false;
    const auto has = [&](Term term) { return occurs_in(slot, term); };
    for (Term rest = binder.arg(1); rest.is(known("^", 2)); rest = rest.arg(1)) {
        if (has(rest.arg(0))) return false;
    }
    return !has(binder.arg(0));
}

bool Scopes::is_local(const Clause& clause, Term binder, std::uint32_t slot, Part part) {
    auto survey = surveys_.find(&clause);
    if (survey == surveys_.end())
        survey = surveys_.emplace(&clause, Surveyor(*this, clause).finish()).first;
    const auto found = survey->second.binders.find(binder.cell());
    if (found == survey->second.binders.end()) return false;
    const Binder& scope = found->second;
    const Variable& variable = survey->second.variables[slot];
    if (part == Part::action) return scope.action.covers(variable.occurrences);
    if (scope.outermost && variable.reused) return true;
    const bool is_asked_for = is_query(clause) && !clause.variables()[slot].name.starts_with('_');
    return (scope.collects || !is_asked_for) && scope.whole.covers(variable.occurrences);
}

}  // namespace semrun
