#include "semantics/modes/flow.h"

#include <algorithm>
#include <utility>

#include "semantics/builtins/all_solutions.h"
#include "semantics/modes/assumptions.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// How often the variable occurs in `term`, before the subterm `end` if that is given.
std::size_t occurrences(Slot variable, Term term, Term end = {}) {
    std::size_t count = 0;
    for (std::vector<Term> pending{term}; !pending.empty() && pending.back() != end;) {
        const Term next = pending.back();
        pending.pop_back();
        if (next == Term::slot(variable)) ++count;
        if (!next.known_ground())
            pending.insert(pending.end(), next.args().rbegin(), next.args().rend());
    }
    return count;
}

/// What is known at a point of the body.
struct Knowledge {
    std::vector<bool> known;  ///< by slot; after a goal that cannot succeed, all
    std::vector<std::pair<Term, Term>> equations = {};  ///< of which neither side is known yet
    bool unique = true;

    std::optional<Slot> unknown_in(Term term) const {
        for (const Term variable : variables_of(term)) {
            if (!known[variable.slot_index()]) return variable.slot_index();
        }
        return std::nullopt;
    }
    bool knows(Term term) const { return !unknown_in(term); }

    /// Gives the variables that were not known before.
    std::vector<Slot> learn(std::vector<Term> terms) {
        std::vector<Slot> gained;
        do {
            for (const Term term : std::exchange(terms, {})) {
                for (const Term variable : variables_of(term)) {
                    if (!known[variable.slot_index()]) gained.push_back(variable.slot_index());
                    known[variable.slot_index()] = true;
                }
            }
            std::erase_if(equations, [&](const std::pair<Term, Term>& sides) {
                if (!knows(sides.first) && !knows(sides.second)) return false;
                terms.insert(terms.end(), {sides.first, sides.second});
                return true;
            });
        } while (!terms.empty());
        return gained;
    }
};

class Follower {
public:
    Follower(const Clause& clause, const Program& program, const Callee& callee,
             const Promises& promises)
        : clause_(clause),
          program_(program),
          callee_(callee),
          promises_(promises),
          now_{std::vector<bool>(clause.slots())} {}

    Flow follow(std::span<const Term> goals, const Mode& mode) {
        flow_.given = now_.learn(arguments(clause_.head(), mode, Direction::in));
        for (auto goal = goals.rbegin(); goal != goals.rend(); ++goal) later(*goal, Scope::clause);
        while (!agenda_.empty()) {
            const std::function<void()> task = std::move(agenda_.back());
            agenda_.pop_back();
            task();
        }
        flow_.known = known_arguments(clause_.head());
        flow_.unique = now_.unique;
        for (Slot slot = 0; slot < clause_.slots(); ++slot) {
            if (!now_.known[slot]) flow_.unknown.push_back(slot);
        }
        return std::move(flow_);
    }

private:
    /// How far a cut reaches.
    enum class Scope : std::uint8_t { clause, local };

    // The agenda is a stack, so each rule puts on it first what is to be done last.
    void later(Term goal, Scope scope) {
        agenda_.emplace_back([=, this] { solve(goal, scope); });
    }

    void solve(Term goal, Scope scope) {
        if (!goal.is_callable()) return unknown_goal(goal);
        switch (signature_.form(goal)) {
            case linear::Form::top: return;
            case linear::Form::with: later(goal.arg(1), scope); return later(goal.arg(0), scope);
            case linear::Form::forall: now_.learn({goal.arg(0)}); [[fallthrough]];
            case linear::Form::exists:
            case linear::Form::bang: return later(goal.arg(goal.arity() - 1), scope);
            case linear::Form::lolli: return implication(goal, scope);
            default: return solve_prolog(goal, scope);
        }
    }

    void solve_prolog(Term goal, Scope scope) {
        const Procedure* const procedure = program_.find(goal.functor());
        switch (procedure != nullptr ? procedure->meaning : Meaning::clauses) {
            case Meaning::truth: return;
            case Meaning::falsehood:
            case Meaning::throwing: return falsehood(goal);
            case Meaning::cut: now_.unique = now_.unique || scope == Scope::clause; return;
            case Meaning::conjunction:
            case Meaning::soft_if_then:
                later(goal.arg(1), scope);
                return later(goal.arg(0), goal.is(known(",", 2)) ? scope : Scope::local);
            case Meaning::if_then: later(goal.arg(1), scope); [[fallthrough]];
            case Meaning::once: return once(goal.arg(0));
            case Meaning::disjunction: return disjunction(goal, goal.arg(1), scope);
            case Meaning::catching: return disjunction(goal, goal.arg(2), Scope::local);
            case Meaning::existential: return later(goal.arg(1), Scope::local);
            case Meaning::equality: return equality(goal);
            case Meaning::negation:
            case Meaning::disequality: return negation(goal);
            case Meaning::findall:
                return findall(
                    goal, now_.unique && !prolog::groups_solutions(*procedure, program_.symbols));
            case Meaning::call: return meta_call(goal);
            default: return call(goal, goal);
        }
    }

    /// An assumption is checked where it is made. If it has a 0, the goal may never be run.
    void implication(Term goal, Scope scope) {
        for (const auto& [part, side] : signature_.parts({goal.arg(0), linear::Side::assumption})) {
            if (side != linear::Side::assumption) continue;
            if (signature_.form(part) == linear::Form::exists) now_.learn({part.arg(0)});
            if (signature_.form(part) == linear::Form::zero)
                agenda_.emplace_back([this, before = now_] {
                    now_ = before;
                    now_.unique = false;
                });
        }
        later(goal.arg(1), scope);
        for (const AssumedRule& rule : rules_in(goal.arg(0), signature_)) {
            for (const Mode& mode : promises_(rule.head.functor()))
                agenda_.emplace_back([=, this] { assumed(rule, mode); });
        }
    }

    void assumed(const AssumedRule& rule, const Mode& mode) {
        agenda_.emplace_back([=, this, head = rule.head, before = now_] {
            for (const Term output : arguments(head, mode, Direction::out)) {
                if (const auto slot = now_.unknown_in(output))
                    fault({ModeFault::Kind::assumed, &clause_, head, mode, slot});
            }
            now_ = before;
        });
        now_.learn(arguments(rule.head, mode, Direction::in));
        for (auto goal = rule.goals.rbegin(); goal != rule.goals.rend(); ++goal)
            later(*goal, Scope::local);
    }

    void falsehood(Term goal) {
        now_.known.assign(now_.known.size(), true);
        flow_.steps.push_back({goal, std::nullopt, {}, Flow::Step::Kind::dead_end});
    }

    void once(Term goal) {
        agenda_.emplace_back([this, unique = now_.unique] { now_.unique = unique; });
        later(goal, Scope::local);
    }

    /// What both sides make known is known.
    void disjunction(Term goal, Term second, Scope scope) {
        const bool has_one_answer =
            now_.knows(goal) || (goal.is(known(";", 2)) && is_if_then_else(goal));
        agenda_.emplace_back([=, this, before = now_] {
            agenda_.emplace_back([=, this, first = now_] {
                for (std::size_t i = 0; i < first.known.size(); ++i)
                    now_.known[i] = now_.known[i] && first.known[i];
                now_.equations = before.equations;
                now_.unique = has_one_answer && now_.unique && first.unique;
            });
            flow_.steps.push_back({second, std::nullopt, {}, Flow::Step::Kind::other_side});
            now_ = before;
            later(second, scope);
        });
        later(goal.arg(0), scope);
    }

    /// Either side makes the other known, now or later.
    void equality(Term goal) {
        for (std::vector pending{std::pair(goal.arg(0), goal.arg(1))}; !pending.empty();) {
            const auto [left, right] = pending.back();
            pending.pop_back();
            if (!left.is_compound() || !right.is(left.functor())) {
                now_.equations.emplace_back(left, right);
                continue;
            }
            for (std::size_t i = left.arity(); i-- > 0;)
                pending.emplace_back(left.arg(i), right.arg(i));
        }
        flow_.steps.push_back({goal, std::nullopt, now_.learn({})});
    }

    /// It makes nothing known. To mean "not", it needs all but its own variables known.
    void negation(Term goal) {
        for (const Term variable : variables_of(goal)) {
            const Slot slot = variable.slot_index();
            if (now_.known[slot] || !is_users()) continue;
            if (occurrences(slot, clause_.stored().term()) > occurrences(slot, goal))
                fault({ModeFault::Kind::negated, &clause_, goal, {goal.functor(), {}}, slot});
        }
        agenda_.emplace_back([=, this, before = now_] {
            now_ = before;
            flow_.steps.push_back({goal, std::nullopt, {}});
        });
        if (goal.arity() == 1) later(goal.arg(0), Scope::local);
    }

    /// The list is known if the goal makes the template known.
    void findall(Term goal, bool unique) {
        agenda_.emplace_back([=, this, before = now_] {
            const Term list =
                now_.knows(goal.arg(0)) && (goal.arity() == 3 || before.knows(goal.arg(3)))
                    ? goal.arg(2)
                    : Term(known("[]"));
            now_ = before;
            now_.unique = unique;
            flow_.steps.push_back({goal, std::nullopt, now_.learn({list})});
        });
        later(goal.arg(1), Scope::local);
    }

    void meta_call(Term goal) {
        if (goal.arity() == 1) return later(goal.arg(0), Scope::local);
        const Term closure = goal.arg(0);
        if (!closure.is_callable()) return unknown_goal(goal);
        std::vector<Term> args(closure.args().begin(), closure.args().end());
        args.insert(args.end(), goal.args().begin() + 1, goal.args().end());
        call(arena_.compound(closure.name(), args), goal);
    }

    void unknown_goal(Term goal) {
        now_.unique = now_.unique && now_.knows(goal);
        flow_.steps.push_back({goal, std::nullopt, {}});
    }

    /// `site` is the goal as the clause has it.
    void call(Term goal, Term site) {
        const CallMode how = callee_(goal.functor(), known_arguments(goal));
        if (how.fit == CallMode::Fit::goes_wrong)
            fault({ModeFault::Kind::callee, &clause_, site, how.mode, now_.unknown_in(goal)});
        for (const Term input : arguments(goal, how.mode, Direction::in)) {
            if (const auto slot = now_.unknown_in(input))
                fault({ModeFault::Kind::input, &clause_, site, how.mode, slot});
        }
        now_.unique = now_.unique && (how.unique || now_.knows(goal));
        flow_.steps.push_back(
            {site, how.mode, now_.learn(arguments(goal, how.mode, Direction::out))});
    }

    void fault(const ModeFault& found) {
        if (flow_.fault) return;
        flow_.fault = found;
        flow_.sound_steps = flow_.steps.size();
    }

    bool is_users() const {
        const Procedure* const own = program_.find(clause_.head().functor());
        return own == nullptr || own->owner == Owner::user;
    }

    std::vector<bool> known_arguments(Term goal) const {
        std::vector<bool> known;
        for (const Term argument : goal.args()) known.push_back(now_.knows(argument));
        return known;
    }

    static std::vector<Term> arguments(Term goal, const Mode& mode, Direction direction) {
        std::vector<Term> found;
        for (std::size_t i = 0; i < goal.arity(); ++i) {
            if (mode.arguments[i] == direction) found.push_back(goal.arg(i));
        }
        return found;
    }

    const Clause& clause_;
    const Program& program_;
    const Callee& callee_;
    const Promises& promises_;
    linear::Signature signature_{program_};
    Knowledge now_;
    std::vector<std::function<void()>> agenda_;
    Flow flow_;
    Arena arena_;
};

}  // namespace

Flow follow(const Clause& clause, std::span<const Term> goals, const Mode& mode,
            const Program& program, const Callee& callee, const Promises& promises) {
    return Follower(clause, program, callee, promises).follow(goals, mode);
}

void require_outputs(Flow& flow, const Clause& clause, const Mode& mode) {
    for (std::size_t i = 0; i < mode.arguments.size() && !flow.fault; ++i) {
        if (mode.arguments[i] != Direction::out || flow.known[i]) continue;
        const std::vector<Term> variables = variables_of(clause.head().arg(i));
        const auto unknown = std::ranges::find_if(variables, [&](Term variable) {
            return std::ranges::binary_search(flow.unknown, variable.slot_index());
        });
        flow.fault = {ModeFault::Kind::output, &clause, clause.head(), mode, unknown->slot_index()};
        flow.sound_steps = flow.steps.size();
    }
}

Location location_of(const ModeFault& fault) {
    const Clause& clause = *fault.clause;
    if (!fault.variable) return clause.location;
    const Slot slot = *fault.variable;
    const std::vector<Position>& positions = clause.variables()[slot].occurrences;
    std::size_t index = occurrences(slot, clause.stored().term(), fault.goal);
    // Within the goal, it is the first in an argument that had to be known.
    const Direction wanted = fault.kind == ModeFault::Kind::output ? Direction::out : Direction::in;
    const bool by_argument =
        fault.kind <= ModeFault::Kind::output && fault.goal.is(fault.mode.predicate);
    for (std::size_t i = 0; by_argument && i < fault.goal.arity(); ++i) {
        const std::size_t count = occurrences(slot, fault.goal.arg(i));
        if (count > 0 && fault.mode.arguments[i] == wanted) break;
        index += count;
    }
    if (positions.empty()) return clause.location;
    return {clause.location.source, positions[index < positions.size() ? index : 0]};
}

}  // namespace semrun
