#include "checker/refutation/closure.h"

#include <fmt/core.h>

#include <algorithm>

#include "checker/refutation/arithmetic.h"
#include "checker/refutation/functions.h"
#include "checker/verdict/verdict.h"
#include "semantics/program/clause_text.h"
#include "semantics/program/reach.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/rename.h"

namespace semrun {
namespace {

/// Goes through all instances of a clause whose body holds in the set: naively, from left to right.
class Instances {
public:
    Instances(AtomSet& atoms, const Program& program, const Clause& clause, Unifier& unifier)
        : atoms_(atoms), program_(program), clause_(clause), unifier_(unifier) {}

    /// False if the effort runs out first, or a function has no result to go on with.
    bool require_heads_in(AtomSet& heads, std::uint64_t& effort) {
        const Unifier::Mark before = unifier_.mark();
        values_ = unifier_.heap.variables(clause_.slots()).data();
        push(substitute(clause_.body(), values_, unifier_.heap));
        for (bool holds = true; effort > 0 && (holds || !branches_.empty()); --effort) {
            holds = !holds ? resume() : goals_.is_nil() ? conclude(heads) : solve_first();
        }
        unifier_.undo(before);
        return effort > 0 && !unsettled_;
    }

    bool pruned = false;  ///< a built-in may have solutions that it did not give

private:
    /// The second side of a disjunction, an atom with the candidates that are left, or a built-in with
    /// its later solutions.
    struct Branch {
        Term goal;
        AtomSet::Lists rest;
        Term goals;
        Term waiting;
        Unifier::Mark bindings;
        Term progress = {};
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
            default: break;
        }
        if (const std::optional<bool> holds = test(goal)) return *holds;
        waiting_ = unifier_.heap.compound(known("."), {goal, waiting_});
        return true;
    }

    /// Whether a built-in holds, if it has the arguments for that and at most one solution.
    std::optional<bool> test(Term goal) {
        const Meaning meaning = program_.meaning_of(goal);
        if (meaning == Meaning::function) {
            const std::optional<WorkedOut> first = rehearse(goal);
            if (!first || first->progress || first->standing != Standing::fact) return std::nullopt;
            return solve(goal, {});
        }
        if (is_pure(meaning)) {
            const bool ready =
                unifier_.is_ground(meaning == Meaning::evaluation ? goal.arg(1) : goal);
            return ready ? try_arithmetic(goal, program_, unifier_) : std::nullopt;
        }
        if (!unifier_.unifiable(goal.arg(0), goal.arg(1))) return true;
        return identical(goal.arg(0), goal.arg(1)) ? std::optional(false) : std::nullopt;
    }

    std::optional<WorkedOut> rehearse(Term goal) {
        const Unifier::Mark before = unifier_.mark();
        std::optional<WorkedOut> first;
        try {
            first = work_out(goal, {}, program_, unifier_, Differences(unifier_));
        } catch (const PrologError&) {
            first.reset();
        }
        unifier_.undo(before);
        return first;
    }

    bool solve(Term goal, Term progress) {
        const WorkedOut next = work_out(goal, progress, program_, unifier_, Differences(unifier_));
        pruned = pruned || next.standing != Standing::fact;
        if (next.progress)
            branches_.push_back({goal, {}, goals_, waiting_, next.before, next.progress});
        return next.holds;
    }

    /// Takes up a goal that had to wait: one that has its arguments now, or else the first that can
    /// find some.
    bool solve_waiting() {
        const std::vector<Term> goals = list_parts(waiting_).items;
        const auto leave_out = [&](Term goal) {
            std::vector<Term> others = goals;
            others.erase(std::ranges::find(others, goal));
            waiting_ = unifier_.heap.list(others);
        };
        for (const Term goal : goals) {
            const std::optional<bool> holds = test(goal);
            if (!holds) continue;
            leave_out(goal);
            return *holds;
        }
        for (auto goal = goals.rbegin(); goal != goals.rend(); ++goal) {
            if (program_.meaning_of(*goal) != Meaning::function) continue;
            const std::optional<WorkedOut> first = rehearse(*goal);
            if (!first || first->standing > Standing::partial) continue;
            leave_out(*goal);
            return solve(*goal, {});
        }
        // A function may raise an error here, and not in the order that the machine chose.
        const auto is_function = [&](Term goal) {
            return program_.meaning_of(goal) == Meaning::function;
        };
        if (std::ranges::none_of(goals, is_function))
            reject("needs {}, which cannot be evaluated", goals.back());
        unsettled_ = true;
        return false;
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
        if (branch.progress) return solve(branch.goal, branch.progress);
        if (size_of(branch.rest) > 0) return match(branch.goal, branch.rest);
        push(branch.goal.arg(1));
        return true;
    }

    /// False, so that the search goes on, once no goal is waiting.
    bool conclude(AtomSet& heads) {
        if (!waiting_.is_nil()) return solve_waiting();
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
    Term waiting_ = known("[]");  ///< built-ins that could not be evaluated in their turn
    std::vector<Branch> branches_;
    bool unsettled_ = false;
};

}  // namespace

bool ClosedSet::add_answer(Term answer) {
    if (answers_.covers(answer)) return false;
    answers_.add(answer);
    given_.add(answer);
    return true;
}

std::optional<Warrant> ClosedSet::conclude(Unifier& unifier, std::uint64_t effort) {
    const Warrant::Claim claim{&query_, {}, given_};
    // An answer that is as general as the query leaves no room for another.
    if (answers_.covers(query_.head())) return Warrant(claim, {Verdict::complete});
    std::vector<const Clause*> clauses;
    std::unordered_set<const Procedure*> seen{nullptr};
    for (const ReachedGoal& reached : reachable_goals(program_, query_)) {
        const Procedure* const procedure = reached.procedure;
        if (!reached.goal.is_callable() ||
            (procedure != nullptr && !runs_bottom_up(procedure->meaning)))
            throw Rejection{cite(*reached.clause, program_) + " is not pure"};
        if (seen.insert(procedure).second)
            clauses.insert(clauses.end(), procedure->clauses.begin(), procedure->clauses.end());
    }
    clauses.push_back(&query_);
    bool pruned = false;
    for (const Clause* clause : clauses) {
        Instances instances(atoms, program_, *clause, unifier);
        if (!instances.require_heads_in(clause == &query_ ? answers_ : atoms, effort))
            return std::nullopt;
        pruned = pruned || instances.pruned;
    }
    return Warrant(claim, {pruned ? Verdict::pruned : Verdict::complete});
}

}  // namespace semrun
