#pragma once

#include "machines/prolog/prolog.h"

namespace semrun::prolog {

/// One call of a built-in. Its function returns whether it succeeds, or throws PrologError (or Halt).
/// It need not undo its bindings when it fails. No collection happens while it runs, and it may not
/// keep a term of the heap for later but through `retry`.
class Call {
public:
    Call(State& state, Term goal, const std::optional<Progress>& progress)
        : state_(state), goal_(goal), progress_(progress) {}

    Term goal() const { return goal_; }
    /// Dereferenced, from 0.
    Term arg(std::size_t index) const { return goal_.arg(index); }
    bool unify(Term left, Term right) { return state_.bindings.unify(left, right); }

    Bindings& bindings() { return state_.bindings; }
    Arena& heap() { return state_.heap(); }
    World& world() { return state_.world; }
    const Program& program() const { return state_.program; }
    const Syntax& syntax() const { return state_.world.syntax(); }
    Environment& environment() { return world().environment(); }
    Dialect dialect() const { return state_.program.flags.dialect; }
    bool iso() const { return dialect() == Dialect::iso; }
    std::uint64_t steps() const { return state_.steps; }
    Term assignments() const { return state_.assignments.arg(0); }

    Atom atom(std::string_view name) {
        require_room(name.size());
        return program().symbols.intern(name);
    }
    Term compound(std::string_view name, std::initializer_list<Term> args) {
        return heap().compound(atom(name), args);
    }
    /// Of an atom or a compound. Any other term has the empty name.
    std::string_view name(Term term) const {
        return term.is_callable() ? state_.program.symbols.name(term.name()) : "";
    }
    Term value_of(Term expression) {
        return evaluate(expression, program(), heap(), &state_.chance);
    }

    /// What is left of the memory budget, in bytes.
    std::size_t room() const {
        const std::size_t budget = state_.bindings.heap.capacity_bytes();
        return budget - std::min(budget, state_.bindings.bytes() + state_.bytes());
    }
    /// For memory beside the heap. Small amounts are left to the machine's own regular check.
    void require_room(std::size_t bytes) const {
        if (bytes > 4096 && bytes > room() / 2) throw OutOfMemory();
    }

    /// Asks to be called again on backtracking, or at once if this call fails. It comes at most once
    /// a call, and before anything is bound.
    void retry(const Progress& progress) {
        state_.failure.save({Alternative::Kind::retry,
                             state_.this_step(),
                             {{goal_}},
                             state_.stack,
                             progress.clauses,
                             progress.term});
    }
    void retry(Term progress) { retry({progress, {}}); }
    /// What the last call gave to `retry`. Nothing on the first.
    const std::optional<Progress>& progress() const { return progress_; }

private:
    State& state_;
    Term goal_;
    const std::optional<Progress>& progress_;
};

}  // namespace semrun::prolog
