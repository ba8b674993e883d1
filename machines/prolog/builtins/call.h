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

    /// Dereferenced, from 0.
    Term arg(std::size_t index) const { return goal_.arg(index); }
    bool unify(Term left, Term right) { return state_.bindings.unify(left, right); }

    Bindings& bindings() { return state_.bindings; }
    Arena& heap() { return state_.heap(); }
    World& world() { return state_.world; }
    Program& program() { return state_.world.program; }
    Atom atom(std::string_view name) { return program().symbols.intern(name); }
    std::uint64_t steps() const { return state_.steps; }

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
    /// What the last call gave to `retry`. Nothing on the first.
    const std::optional<Progress>& progress() const { return progress_; }

private:
    State& state_;
    Term goal_;
    const std::optional<Progress>& progress_;
};

}  // namespace semrun::prolog
