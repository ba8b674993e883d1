#include "semrun/why/general.h"

#include <algorithm>

#include "checker/replay/opaque.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/join.h"
#include "semrun/core/run.h"
#include "semrun/why/parts.h"
#include "semrun/why/smallest.h"

namespace semrun::why {
namespace {

/// Whether more general arguments can only give the goal more solutions. That is not so of a
/// negation or a findall/3, where a variable that is used nowhere else changes its meaning.
bool is_monotonic(Term goal, const Program& program) {
    const Procedure* const procedure = program.find(goal.functor());
    if (procedure == nullptr) return true;
    switch (procedure->meaning) {
        case Meaning::clauses: return !is_opaque(procedure, program);
        case Meaning::equality:
        case Meaning::evaluation:
        case Meaning::comparison:
        case Meaning::function:
        case Meaning::difference:
        case Meaning::output: return true;
        default: return goal.is_atom();
    }
}

bool shares_variable(Term one, Term other) {
    const std::vector<Term> variables = variables_of(one);
    return std::ranges::any_of(variables_of(other), [&](Term variable) {
        return std::ranges::count(variables, variable) > 0;
    });
}

/// A copy in which no compound is marked as ground, so that a part can be made a variable.
Term changeable(Term term, Arena& arena) {
    Term root = term;
    for (std::vector cells{&root}; !cells.empty();) {
        Term& cell = *cells.back();
        cells.pop_back();
        cell = cell.deref();
        if (!cell.is_compound()) continue;
        cell = arena.compound(cell.name(), cell.args());
        cell.cell()->clear(Term::Flag::ground);
        for (Term& argument : cell.args()) cells.push_back(&argument);
    }
    return root;
}

class Generaliser {
public:
    Generaliser(const Clause& query, World& twin, Allowance& allowance)
        : twin_(twin), allowance_(allowance), names_(query.variables()) {
        const std::span<Term> variables = arena_.variables(query.slots());
        for (std::size_t slot = 0; slot < names_.size(); ++slot)
            names_[slot].variable = variables[slot];
        goals_ = flatten(changeable(substitute(query.body(), variables.data(), arena_), arena_),
                         known(",", 2));
    }

    std::optional<Clause> run() {
        const std::size_t before = goals_.size();
        goals_ = kept(smallest_subset(before, [&](const Subset& subset) {
            return keeps_meaning(subset) && fails(kept(subset));
        }));
        bool has_changed = goals_.size() < before;
        for (const Term goal : goals_) has_changed = loosen(goal) || has_changed;
        if (!has_changed) return std::nullopt;
        forget_lone_names();
        return query_of(goals_);
    }

private:
    std::vector<Term> kept(const Subset& subset) const {
        std::vector<Term> goals;
        for (std::size_t i = 0; i < goals_.size(); ++i) {
            if (subset[i]) goals.push_back(goals_[i]);
        }
        return goals;
    }

    bool bears_on_a_test(Term part, std::span<const Term> goals) const {
        return std::ranges::any_of(goals, [&](Term goal) {
            return !is_monotonic(goal, twin_.program) && shares_variable(part, goal);
        });
    }

    bool keeps_meaning(const Subset& subset) const {
        const std::vector<Term> goals = kept(subset);
        for (std::size_t i = 0; i < goals_.size(); ++i) {
            if (!subset[i] && bears_on_a_test(goals_[i], goals)) return false;
        }
        return !goals.empty();
    }

    Clause query_of(std::span<const Term> goals) {
        return make_query(conjunction_of(goals, arena_), names_);
    }

    bool fails(std::span<const Term> goals) {
        if (allowance_.is_spent()) return false;
        const Clause query = query_of(goals);
        RunRequest request{.budget = allowance_.budget(), .answers = 1};
        const RunResult plain = run_query(twin_, query, request);
        allowance_.charge(plain.steps);
        if (plain.end != End::exhausted) return false;
        request.check = true;
        const RunResult checked = run_query(twin_, query, request);
        const bool is_complete = checked.end == End::exhausted && checked.judgement &&
                                 checked.judgement->verdict == Verdict::complete;
        // Before it says `pruned`, the checker searches what the cuts have set aside.
        allowance_.charge(checked.steps + (is_complete ? 0 : request.budget.steps));
        return is_complete;
    }

    /// Makes `_` of each part of the goal that the failure does not need, the largest first.
    bool loosen(Term goal) {
        const bool is_parse = twin_.program.meaning_of(goal) == Meaning::grammar &&
                              goal.name() != known(":") && goal.arg(0).is_callable();
        if (!is_monotonic(goal, twin_.program) && !is_parse) return false;
        std::vector<Term*> cells;
        for (std::size_t i = goal.args().size(); i-- > (is_parse ? 1 : 0);)
            cells.push_back(&goal.args()[i]);
        bool has_changed = false;
        while (!cells.empty() && !allowance_.is_spent()) {
            Term& cell = *cells.back();
            cells.pop_back();
            const Term part = cell;
            if (part.is_variable() && occurrences(part) == 1) continue;
            if (!bears_on_a_test(part, goals_)) {
                cell = arena_.variable();
                if (fails(goals_)) {
                    has_changed = true;
                    continue;
                }
                cell = part;
            }
            for (std::size_t i = part.args().size(); i-- > 0;) cells.push_back(&part.args()[i]);
        }
        return has_changed;
    }

    std::size_t occurrences(Term variable) const {
        std::size_t count = 0;
        for (const Term goal : goals_)
            for_each_part(goal, [&](Term part) { count += part == variable ? 1 : 0; });
        return count;
    }

    void forget_lone_names() {
        std::erase_if(names_, [&](const NamedVariable& name) {
            return occurrences(name.variable) == 1 && !bears_on_a_test(name.variable, goals_);
        });
    }

    World& twin_;
    Allowance& allowance_;
    Arena arena_;
    std::vector<NamedVariable> names_;
    std::vector<Term> goals_;
};

}  // namespace

std::optional<Clause> most_general_failure(const Clause& query, World& twin, Allowance& allowance) {
    return Generaliser(query, twin, allowance).run();
}

}  // namespace semrun::why
