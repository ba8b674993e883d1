// catch/3 and throw/1.
#include "machines/prolog/rules.h"
#include "semantics/terms/inspect.h"

namespace semrun::prolog {
namespace {

Goal as_call(State& state, const Closure& goal) {
    return {{state.heap().compound(known("call"), {goal.build(state.heap())})}};
}

/// Goes back to the state in which a catch/3 was called, and gives that call.
Goal unwind(State& state, Origin origin) {
    state.failure.keep_oldest(static_cast<std::size_t>(origin) + 1);
    while (!state.bags.empty() && state.bags.back().origin > origin) state.bags.pop_back();
    const Alternative saved = state.failure.resume();
    state.stack = saved.stack;
    return saved.goal;
}

/// `Name/Arity` of A, as the manual has it. A helper of the library's is not named.
Term culprit(const State& state, Arena& arena) {
    const Term goal = state.goal.term();
    if (!goal.is_callable()) return {};
    const Procedure* const procedure = state.procedure_of(goal);
    if (procedure == nullptr) return indicator(goal.functor(), arena);
    if (is_helper(*procedure, state.program.symbols)) return {};
    return indicator({procedure->own_name, goal.arity()}, arena);
}

/// `context(system:Name/Arity, _)`, but an arithmetic function is named as it is.
Term swi_context(const State& state, const PrologError& error, Arena& arena) {
    Symbols& symbols = state.program.symbols;
    Term place = culprit(state, arena);
    if (error.function) {
        place = indicator(*error.function, arena);
    } else if (place && state.procedure_of(state.goal.term()) != nullptr) {
        place = arena.compound(known(":"), {symbols.intern("system"), place});
    }
    return arena.compound(symbols.intern("context"),
                          {place ? place : arena.variable(), arena.variable()});
}

bool is_out_of_memory(Term ball, Symbols& symbols) {
    return ball.is(known("error", 2)) && ball.arg(0).is({symbols.intern("resource_error"), 1}) &&
           ball.arg(0).arg(0) == symbols.intern("memory");
}

/// Going back only makes a catcher more general.
bool is_surely_caught(State& state, Term ball) {
    for (Stack rest = state.stack; !rest.empty(); rest = rest.rest()) {
        if (Stack::marker(rest.first()) != Marker::handle) continue;
        const Goal& handler = state.failure[static_cast<std::size_t>(rest.first().origin)].goal;
        Arena scratch;
        if (is_instance(ball, handler.closure.arg(1).build(scratch))) return true;
    }
    return false;
}

//          call(R) / S / F₀
//  ─────────────────────────────────  throw      where C is the first that unifies with the ball
//  A / … ∧ handle(C, R, F₀) ∧ S / F
Rule throw_ball(State& state, Term ball) {
    state.ball = StoredTerm(ball);
    state.resumed = {};
    const bool out_of_memory = is_out_of_memory(state.ball.term(), state.world.program.symbols);
    const auto scene =
        out_of_memory || is_surely_caught(state, state.ball.term()) ? nullptr : scene_of(state);
    while (!state.stack.empty()) {
        const Goal entry = state.stack.first();
        state.stack = state.stack.rest();
        if (Stack::marker(entry) != Marker::handle) continue;
        const Closure handler = unwind(state, entry.origin).closure;
        const Term catcher = handler.arg(1).build(state.heap());
        const Term copy = state.ball.instantiate(state.heap());
        if (!state.bindings.unifiable(catcher, copy)) continue;
        state.bindings.unify(catcher, copy);
        if (out_of_memory) state.failure.shrink();
        state.details = {.term = state.ball.term()};
        return go(state, Rule::throwing, as_call(state, handler.arg(2)));
    }
    if (out_of_memory) throw Stop{End::memory_limit};
    throw Uncaught{std::move(state.ball), scene};
}

}  // namespace

//  call(G) / handle(C, R, F) ∧ S / F
//  ─────────────────────────────────  catch
//       catch(G, C, R) / S / F
Rule catching(State& state) {
    const Origin before = state.here();
    state.save(Alternative::Kind::spent, state.goal);
    state.stack.push(Marker::handle, before, state.heap());
    return go(state, Rule::catching, as_call(state, state.goal.closure.arg(0)));
}

//           ⊤ / S / F
//  ────────────────────────────  catch exit
//  ⊤ / handle(C, R, F₀) ∧ S / F
Rule catch_exit(State& state, Origin origin) {
    const auto before = static_cast<std::size_t>(origin);
    // With no way back into the goal, nothing will need the bindings that were kept for it.
    if (state.failure.size() == before + 1) state.failure.keep_oldest(before);
    return Rule::catch_exit;
}

Rule throwing(State& state) {
    const Term ball = state.goal.closure.arg(0).build(state.heap());
    if (ball.is_variable()) throw instantiation_error();
    return throw_ball(state, ball);
}

Rule throwing(State& state, const PrologError& error) {
    Arena scratch;
    const Term context = state.program.flags.dialect == Dialect::swi
                             ? swi_context(state, error, scratch)
                             : culprit(state, scratch);
    return throw_ball(state, error.ball(state.world.program.symbols, scratch, context));
}

}  // namespace semrun::prolog
