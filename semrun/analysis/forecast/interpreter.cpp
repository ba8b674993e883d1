#include "semrun/analysis/forecast/interpreter.h"

#include <algorithm>
#include <utility>

#include "semantics/builtins/phrase.h"
#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"

namespace semrun::forecast {
namespace {

constexpr Term top = known("true");
constexpr Term bottom = known("fail");

Term prepend(Term goal, Term goals, Sketch& sketch) {
    return sketch.arena.compound(known("."), {goal, goals});
}

Term meta_call(Term goal, Sketch& sketch) { return sketch.arena.compound(known("call"), {goal}); }

Term if_then_else(Term condition, Term then, Term otherwise, Sketch& sketch) {
    return sketch.arena.compound(
        known(";"), {sketch.arena.compound(known("->"), {condition, then}), otherwise});
}

/// What is called for the goal: of an if-then-else, the condition.
Term callee_of(Term goal, Sketch& sketch) {
    return goal.is(known(";", 2)) ? meta_call(goal.arg(0).arg(0), sketch) : goal;
}

/// A bit for each of the first arguments that passes the test.
template <class Test>
std::uint8_t argument_bits(Term goal, Test test) {
    unsigned bits = 0;
    for (std::uint32_t i = 0; i < std::min(goal.arity(), 8U); ++i) bits |= test(i) ? 1U << i : 0;
    return static_cast<std::uint8_t>(bits);
}

/// The search for a condition is left at its first success.
Behaviour first_only(Behaviour condition) {
    if (condition.successes.empty()) return condition;
    if (condition.in_order) condition.successes.resize(1);
    condition.ends = std::max(condition.ends, Ending::after_success);
    return condition;
}

}  // namespace

// The table.

Behaviour Interpreter::behaviour_of_all(Shape goals) {
    Pass pass{nullptr};
    State state{{}, top, {}};
    state.goals = shapes_.thaw(goals, state.sketch);
    return run(pass, state);
}

Interpreter::Entry& Interpreter::entry_for(Shape goal, const Entry* caller) {
    if (!by_goal_.contains(goal)) goal = generalized(goal, caller);
    if (const auto old = by_goal_.find(goal); old != by_goal_.end()) return *old->second;
    Entry& entry = entries_.emplace_back(Entry{
        goal, caller, entries_.size(), shapes_.likeness_key(goal, likeness_), shapes_.size(goal)});
    by_goal_.emplace(goal, &entry);
    // The older entries are left to those who are at work on them.
    doubtful_.insert(entry.index);
    while (!doubtful_.empty() && *doubtful_.rbegin() >= entry.index)
        revise(entries_[doubtful_.extract(std::prev(doubtful_.end())).value()]);
    return entry;
}

Shape Interpreter::generalized(Shape goal, const Entry* caller) {
    Sketch sketch;
    if (meaning_of(shapes_.thaw(goal, sketch)) != Meaning::clauses) return goal;
    const std::uint64_t key = shapes_.likeness_key(goal, likeness_);
    const std::size_t size = shapes_.size(goal);
    shapes_.charge(size / 4);
    for (const Entry* ancestor = caller; ancestor != nullptr; ancestor = ancestor->parent) {
        if (ancestor->key == key && ancestor->size <= size)
            return shapes_.join(ancestor->goal, goal, Shapes::Bounds::widened, likeness_.detail);
    }
    return goal;
}

void Interpreter::revise(Entry& entry) {
    Pass pass{&entry};
    Behaviour next = define(pass);
    next.tidy();
    next.ends = std::max(next.ends, std::exchange(next.ends_cut, Ending::never));
    const auto summary = [](const Behaviour& of) {
        return std::tie(of.successes, of.in_order, of.ends);
    };
    const Behaviour& old = entry.belief;
    const bool is_first = old.successes.empty() && old.is_endless();
    if (!next.in_order || (!is_first && summary(next) != summary(old))) {
        std::map<std::uint64_t, Shape> all = joined(old.successes);
        for (const auto& [key, success] : joined(next.successes)) {
            const auto [kept, is_new] = all.emplace(key, success);
            if (!is_new)
                kept->second =
                    shapes_.join(kept->second, success, Shapes::Bounds::widened, likeness_.detail);
        }
        next.successes.clear();
        next.successes.reserve(all.size());
        for (const auto& [key, success] : all) next.successes.push_back(success);
        next.in_order = all.empty();
        next.ends = std::max(next.ends, old.ends);
    }
    if (summary(next) != summary(old)) doubtful_.insert(entry.callers.begin(), entry.callers.end());
    entry.belief = std::move(next);
}

/// One shape for all that are alike.
std::map<std::uint64_t, Shape> Interpreter::joined(const std::vector<Shape>& successes) {
    const Likeness likeness{likeness_.depth, likeness_.depth, likeness_.detail};
    std::map<std::uint64_t, Shape> all;
    for (const Shape success : successes) {
        const auto [kept, is_new] = all.emplace(shapes_.likeness_key(success, likeness), success);
        if (!is_new)
            kept->second =
                shapes_.join(kept->second, success, Shapes::Bounds::hull, likeness_.detail);
    }
    return all;
}

// What an entry does, given the beliefs.

Behaviour Interpreter::define(Pass& pass) {
    const Shape goal = pass.entry->goal;
    State state;
    state.head = shapes_.thaw(goal, state.sketch);
    const Meaning meaning = meaning_of(state.head);
    const Procedure* const procedure = world_.database.find(state.head.functor());
    if (procedure == nullptr || !world_.database.exists(*procedure)) {
        if (world_.syntax().flags.unknown == Unknown::error) throw Unforeseeable{};
        return Behaviour::failure();
    }
    if (meaning == Meaning::call || meaning == Meaning::grammar) {
        state.goals = prepend(called(state.head, meaning, state.sketch), known("[]"), state.sketch);
        return run(pass, state);
    }
    if (meaning != Meaning::clauses) return builtins_.call(goal, *procedure, shapes_);
    pass.closed = argument_bits(state.head, [&](std::size_t i) {
        const Term end = spine_of(state.head.arg(i)).end;
        return end.is_atomic() || state.sketch.has_sort<Chain>(end);
    });
    return by_cases(pass, goal, *procedure, 0);
}

/// A chain is its end or a link, and a clause that tells them apart is sure to fit one.
Behaviour Interpreter::by_cases(Pass& pass, Shape goal, const Procedure& procedure,
                                std::size_t from) {
    Sketch sketch;
    const Term term = shapes_.thaw(goal, sketch);
    const auto is_told_apart = [&](std::size_t i) {
        if (!sketch.has_sort<Chain>(term.arg(i))) return false;
        Cursor cursor = world_.database.clauses(procedure, Key::any);
        while (cursor && cursor->clause->head().arg(i).is_slot()) cursor.advance();
        return static_cast<bool>(cursor);
    };
    const std::size_t last = std::min(term.arity(), 8U);
    while (from < last && !is_told_apart(from)) ++from;
    if (from == last) return by_clauses(pass, goal, procedure);
    const Term variable = term.arg(from);
    const Chain chain = std::get<Chain>(sketch.sort_of(variable));
    std::vector<Term> parts(chain.link.arity());
    for (Term& part : parts) part = sketch.variable(&part == &parts.back() ? Sort(chain) : Any{});
    Behaviour all;
    for (const Term value : {chain.end, sketch.arena.compound(chain.link.name(), parts)}) {
        *variable.cell() = value;
        all.or_else(by_cases(pass, shapes_.freeze(term, sketch), procedure, from + 1));
    }
    return all;
}

Behaviour Interpreter::by_clauses(Pass& pass, Shape goal, const Procedure& procedure) {
    Sketch sketch;
    const Key key = key_of_goal(shapes_.thaw(goal, sketch));
    Behaviour all = Behaviour::failure();
    for (Cursor cursor = world_.database.clauses(procedure, key);
         cursor && all.ends != Ending::never; cursor.advance()) {
        const StoredTerm& stored = cursor->clause->stored();
        shapes_.charge(stored.bytes() / 64);
        State state;
        Arena& arena = state.sketch.arena;
        const std::span<Term> values = arena.variables(stored.slots());
        const Term clause = stored.instantiate(values, arena);
        const Term body = cursor->library_copy.term()
                              ? substitute(cursor->body, values.data(), arena)
                              : clause.arg(1);
        state.head = shapes_.thaw(goal, state.sketch);
        state.goals = prepend(body, known("[]"), state.sketch);
        Behaviour next =
            run_if(state.sketch.unify(state.head, clause.arg(0), occurs_check()), pass, state);
        // An asserted clause may be freed.
        for (Call& call : next.calls) call.clause = cursor->asserted ? nullptr : cursor->clause;
        all.then(next);
    }
    return all;
}

/// The body that a call of call/N or phrase/2,3 stands for. Where a variable would be a goal in it, that
/// may stand for a cut or a number, and is not the same as its call/1.
Term Interpreter::called(Term goal, Meaning meaning, Sketch& sketch) const {
    if (meaning == Meaning::call) {
        const Term body = called_goal(goal.args(), sketch.arena);
        if (!identical(body, with_arguments(goal.args(), sketch.arena))) throw Unforeseeable{};
        return body;
    }
    const auto may_be_no_list = [&](Term list) {
        return list.is_variable() && !sketch.has_sort<Free>(list) && !sketch.is_of(list, any_list);
    };
    const Term body = phrase_goal(goal, world_.program, sketch.arena);
    if ((is_connective(body) && !sketch.is_exact(goal)) ||
        (goal.name() != known(":") &&
         (may_be_no_list(goal.arg(1)) || may_be_no_list(goal.arg(goal.arity() - 1)))))
        throw Unforeseeable{};
    return as_body(body, sketch.arena);
}

// Goals, from left to right.

Meaning Interpreter::meaning_of(Term goal) const {
    if (!goal.is_callable()) throw Unforeseeable{};
    const Procedure* const procedure = world_.database.find(goal.functor());
    return procedure != nullptr ? procedure->meaning : Meaning::clauses;
}

Interpreter::State Interpreter::thaw(Shape state) {
    State made;
    const Term whole = shapes_.thaw(state, made.sketch);
    made.head = whole.arg(0);
    made.goals = whole.arg(1);
    return made;
}

Behaviour Interpreter::run(Pass& pass, State& state) {
    constexpr int deepest = 600;
    const std::size_t first = selection_ == Selection::left ? 0 : 1;
    while (state.goals.is_cons()) {
        shapes_.charge(2);
        const Term goal = state.goals.arg(0);
        state.goals = state.goals.arg(1);
        if (goal.is(known(",", 2))) {
            state.goals = prepend(goal.arg(1 - first), state.goals, state.sketch);
            state.goals = prepend(goal.arg(first), state.goals, state.sketch);
        } else if (goal != top) {
            if (++depth_ > deepest) throw Unforeseeable{};
            Behaviour behaviour = step(pass, state, goal);
            --depth_;
            return behaviour;
        }
    }
    return Behaviour::test(Truth::always, shapes_.freeze(state.head, state.sketch));
}

Behaviour Interpreter::run_if(Truth truth, Pass& pass, State& state) {
    if (truth == Truth::never) return Behaviour::failure();
    Behaviour behaviour = run(pass, state);
    if (truth == Truth::maybe) behaviour.or_else(Behaviour::failure());
    return behaviour;
}

/// With one side of the disjunction that comes first in the state.
Behaviour Interpreter::run_side(Pass& pass, Shape state, std::size_t side) {
    State own = thaw(state);
    own.goals = prepend(own.goals.arg(0).arg(side), own.goals.arg(1), own.sketch);
    return run(pass, own);
}

Behaviour Interpreter::step(Pass& pass, State& state, Term goal) {
    Sketch& sketch = state.sketch;
    switch (meaning_of(goal)) {
        case Meaning::falsehood: return Behaviour::failure();
        case Meaning::equality:
            return run_if(sketch.unify(goal.arg(0), goal.arg(1), occurs_check()), pass, state);
        case Meaning::evaluation:
        case Meaning::comparison:
            return run_if(builtins_.arithmetic(goal, *world_.database.find(goal.functor()), sketch),
                          pass, state);
        case Meaning::cut: {
            if (pass.entry == nullptr) throw Unforeseeable{};
            Behaviour rest = run(pass, state);
            rest.ends_cut = std::max(rest.ends_cut, std::exchange(rest.ends, Ending::never));
            return rest;
        }
        default: break;
    }
    const Term goals = prepend(plain(goal, sketch), state.goals, sketch);
    const Shape whole =
        shapes_.freeze(sketch.arena.compound(known("$record"), {state.head, goals}), sketch);
    if (const auto old = pass.known.find(whole); old != pass.known.end()) return old->second;
    Behaviour behaviour;
    if (goals.arg(0).is(known(";", 2)) && !is_if_then_else(goals.arg(0))) {
        behaviour = run_side(pass, whole, 0);
        if (behaviour.ends != Ending::never) behaviour.then(run_side(pass, whole, 1));
    } else {
        behaviour = call(pass, whole);
    }
    behaviour.tidy();
    shapes_.charge(behaviour.calls.size() + behaviour.successes.size());
    return pass.known[whole] = std::move(behaviour);
}

/// The same goal as a call, a disjunction or an if-then-else.
Term Interpreter::plain(Term goal, Sketch& sketch) const {
    const auto equation = [&](Term left, Term right) {
        return sketch.arena.compound(world_.program.original(known("=", 2)).name(), {left, right});
    };
    switch (meaning_of(goal)) {
        case Meaning::existential: return meta_call(goal.arg(1), sketch);
        case Meaning::if_then:
        case Meaning::soft_if_then: return sketch.arena.compound(known(";"), {goal, bottom});
        case Meaning::once: return if_then_else(goal.arg(0), top, bottom, sketch);
        case Meaning::negation: return if_then_else(goal.arg(0), bottom, top, sketch);
        case Meaning::disequality:
            return if_then_else(equation(goal.arg(0), goal.arg(1)), bottom, top, sketch);
        case Meaning::findall: {
            const Atom name = world_.database.find(goal.functor())->own_name;
            if (world_.program.symbols.name(name) != "findall" || goal.arity() != 3 ||
                !sketch.has_sort<Free>(goal.arg(2)))
                throw Unforeseeable{};
            const Term search =
                sketch.arena.compound(known(","), {meta_call(goal.arg(1), sketch), bottom});
            return if_then_else(search, bottom, equation(goal.arg(2), sketch.variable(any_list)),
                                sketch);
        }
        default: return goal;
    }
}

/// The state starts with a call, or with an if-then-else.
Behaviour Interpreter::call(Pass& pass, Shape state) {
    State own = thaw(state);
    const Term goal = own.goals.arg(0);
    const bool is_condition = goal.is(known(";", 2));
    const Term callee = callee_of(goal, own.sketch);
    // The machines that can go from right to left do not do so in the library's conditions.
    if (is_condition && selection_ == Selection::right && is_connective(callee.arg(0)))
        throw Unforeseeable{};
    Entry& entry = entry_for(shapes_.freeze(callee, own.sketch), pass.entry);
    if (pass.entry != nullptr) entry.callers.insert(pass.entry->index);
    const Behaviour belief =
        is_condition && goal.arg(0).is(known("->", 2)) ? first_only(entry.belief) : entry.belief;
    Call made{.goal = entry.goal, .state = state, .passes_on = true};
    made.shrinks = argument_bits(callee, [&](std::size_t i) {
        if ((pass.closed >> i & 1U) == 0) return false;
        const Spine before = spine_of(own.head.arg(i));
        const Spine now = spine_of(callee.arg(i));
        return now.length < before.length && (now.end == before.end || now.end.is_atomic());
    });

    Behaviour all = belief.in_order ? Behaviour::failure() : Behaviour();
    for (const Shape success : belief.successes) {
        if (belief.in_order && all.ends == Ending::never) break;
        const Behaviour next = follow(pass, state, success);
        made.passes_on = made.passes_on && next.ends != Ending::any_time;
        belief.in_order ? all.then(next) : all.or_else(next);
    }
    all.in_order = all.in_order && belief.in_order;
    if (belief.ends == Ending::never || belief.successes.empty()) all.ends = Ending::never;
    if (belief.ends == Ending::any_time)
        all.or_else(is_condition ? run_side(pass, state, 1) : Behaviour::failure());
    all.calls.push_back(made);
    return all;
}

/// Goes on after a success of the call that the state starts with.
Behaviour Interpreter::follow(Pass& pass, Shape state, Shape success) {
    State own = thaw(state);
    const Term goal = own.goals.arg(0);
    const Term callee = callee_of(goal, own.sketch);
    // The success is one of a more general call, and may be none of this one.
    if (own.sketch.unify(callee, shapes_.thaw(success, own.sketch), occurs_check()) == Truth::never)
        return {};
    own.goals = prepend(callee == goal ? top : goal.arg(0).arg(1), own.goals.arg(1), own.sketch);
    return run(pass, own);
}

}  // namespace semrun::forecast
