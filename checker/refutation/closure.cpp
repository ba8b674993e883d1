#include "checker/refutation/closure.h"

#include <fmt/core.h>

#include <algorithm>

#include "checker/refutation/arithmetic.h"
#include "checker/verdict/verdict.h"
#include "semantics/program/clause_text.h"
#include "semantics/program/reach.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/rename.h"

namespace semrun {
namespace {

std::size_t size_of(const AtomSet::Lists& lists) { return lists[0].size() + lists[1].size(); }

/// Goes through all instances of a clause whose body holds in the set: naively, from left to right.
class Instances {
public:
    Instances(AtomSet& atoms, const Program& program, const Clause& clause, Unifier& unifier)
        : atoms_(atoms), program_(program), clause_(clause), unifier_(unifier) {}

    /// False if the effort runs out first.
    bool require_heads_in(AtomSet& heads, std::uint64_t& effort) {
        const Unifier::Mark before = unifier_.mark();
        values_ = unifier_.heap.variables(clause_.slots()).data();
        push(substitute(clause_.body(), values_, unifier_.heap));
        for (bool holds = true; effort > 0 && (holds || !branches_.empty()); --effort) {
            holds = !holds ? resume() : goals_.is_nil() ? conclude(heads) : solve_first();
        }
        unifier_.undo(before);
        return effort > 0;
    }

private:
    /// The second side of a disjunction, or an atom with the candidates that are left.
    struct Branch {
        Term goal;
        AtomSet::Lists rest;
        Term goals;
        Term waiting;
        Unifier::Mark bindings;
    };

    void push(Term goal) { goals_ = unifier_.heap.compound(known("."), {goal, goals_}); }

    bool solve_first() {
        const Term goal = goals_.arg(0);
        goals_ = goals_.arg(1);
        const Procedure* const procedure = program_.find(goal.functor());
        switch (procedure != nullptr ? procedure->meaning : Meaning::clauses) {
            case Meaning::clauses: return match(goal, atoms_.candidates(goal));
            case Meaning::truth: return true;
            case Meaning::falsehood: return false;
            case Meaning::equality: return unifier_.unify(goal.arg(0), goal.arg(1));
            case Meaning::existential: push(goal.arg(1)); return true;
            case Meaning::conjunction:
                push(goal.arg(1));
                push(goal.arg(0));
                return true;
            case Meaning::disjunction:
                branches_.push_back({goal, {}, goals_, waiting_, unifier_.mark()});
                push(goal.arg(0));
                return true;
            default: return arithmetic(goal, procedure->meaning);
        }
    }

    bool arithmetic(Term goal, Meaning meaning) {
        if (unifier_.is_ground(meaning == Meaning::evaluation ? goal.arg(1) : goal)) {
            if (const auto holds = try_arithmetic(goal, program_, unifier_)) return *holds;
        }
        waiting_ = unifier_.heap.compound(known("."), {goal, waiting_});
        return true;
    }

    bool match(Term goal, AtomSet::Lists rest) {
        if (size_of(rest) == 0) return false;
        std::span<const Term>& list = rest[rest[0].empty() ? 1 : 0];
        const Term atom = list.front();
        list = list.subspan(1);
        if (size_of(rest) > 0) branches_.push_back({goal, rest, goals_, waiting_, unifier_.mark()});
        return unifier_.unify(goal, rename_apart(atom, unifier_.heap));
    }

    bool resume() {
        const Branch branch = branches_.back();
        branches_.pop_back();
        unifier_.undo(branch.bindings);
        goals_ = branch.goals;
        waiting_ = branch.waiting;
        if (size_of(branch.rest) > 0) return match(branch.goal, branch.rest);
        push(branch.goal.arg(1));
        return true;
    }

    /// Always false, so that the search goes on.
    bool conclude(AtomSet& heads) {
        std::vector<Term> sums = list_parts(waiting_).items;
        if (!settle_arithmetic(sums, program_, unifier_)) return false;
        if (!sums.empty()) reject("needs {}, which cannot be evaluated", sums.back());
        const Term head = substitute(clause_.head(), values_, unifier_.heap);
        if (heads.covers(head)) return false;
        const bool is_query = clause_.number == ClauseNumber::none;
        reject("gives {}, which was left out",
               is_query ? substitute(clause_.body(), values_, unifier_.heap) : head);
    }

    [[noreturn]] void reject(fmt::format_string<std::string> complaint, Term term) const {
        throw Rejection{fmt::format("the end is claimed, but {} {}", cite(clause_, program_),
                                    fmt::format(complaint, mention(term, program_)))};
    }

    AtomSet& atoms_;
    const Program& program_;
    const Clause& clause_;
    Unifier& unifier_;
    const Term* values_ = nullptr;
    Term goals_ = known("[]");
    Term waiting_ = known("[]");  ///< arithmetic that could not be evaluated in its turn
    std::vector<Branch> branches_;
};

}  // namespace

Term AtomSet::add(Term atom) {
    atom = terms_.intern(atom);
    members_.insert(atom);
    file(all_, atom);
    if (!atom.known_ground()) file(general_, atom);
    return atom;
}

void AtomSet::file(Relations& relations, Term atom) {
    constexpr std::size_t bytes_a_key = 96;
    Relation& relation = relations[atom.functor().bits()];
    relation.atoms.push_back(atom);
    relation.columns.resize(atom.arity());
    bytes_ += 8 * sizeof(Term);
    for (std::size_t i = 0; i < atom.arity(); ++i) {
        auto& alike = relation.columns[i][atom.arg(i).known_ground() ? atom.arg(i) : Term()];
        bytes_ += alike.empty() ? bytes_a_key : 2 * sizeof(Term);
        alike.push_back(atom);
    }
}

bool AtomSet::covers(Term atom) {
    atom = terms_.intern(atom);
    if (members_.contains(atom)) return true;
    return std::ranges::any_of(candidates(general_, atom), [&](std::span<const Term> list) {
        return std::ranges::any_of(list, [&](Term general) { return is_instance(atom, general); });
    });
}

AtomSet::Lists AtomSet::candidates(const Relations& relations, Term goal) {
    const auto relation = relations.find(goal.functor().bits());
    if (relation == relations.end()) return {};
    Lists best{relation->second.atoms};
    for (std::size_t i = 0; i < goal.arity() && size_of(best) > 1; ++i) {
        if (goal.arg(i).is_variable() || !is_ground(goal.arg(i))) continue;
        const Column& column = relation->second.columns[i];
        const auto under = [&](Term key) {
            const auto found = column.find(key);
            return found == column.end() ? std::span<const Term>() : found->second;
        };
        const Lists lists{under(terms_.intern(goal.arg(i))), under(Term())};
        if (size_of(lists) < size_of(best)) best = lists;
    }
    return best;
}

bool require_closed(AtomSet& atoms, AtomSet& answers, const Program& program, const Clause& query,
                    Unifier& unifier, std::uint64_t effort) {
    std::vector<const Clause*> clauses;
    std::unordered_set<const Procedure*> seen{nullptr};
    for (const ReachedGoal& reached : reachable_goals(program, query)) {
        const Procedure* const procedure = reached.procedure;
        if (!reached.goal.is_callable() || (procedure != nullptr && !is_pure(procedure->meaning)))
            throw Rejection{cite(*reached.clause, program) + " is not pure"};
        if (seen.insert(procedure).second)
            clauses.insert(clauses.end(), procedure->clauses.begin(), procedure->clauses.end());
    }
    for (const Clause* clause : clauses) {
        if (!Instances(atoms, program, *clause, unifier).require_heads_in(atoms, effort))
            return false;
    }
    return Instances(atoms, program, query, unifier).require_heads_in(answers, effort);
}

}  // namespace semrun
