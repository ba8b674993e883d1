#pragma once

#include <utility>

#include "machines/shared/environment.h"
#include "machines/shared/run.h"
#include "semantics/builtins/call.h"

namespace semrun::prolog {

/// A machine's call of a built-in, which may also look at the world and change it, or throw Halt.
/// No collection happens while it runs.
class WorldCall final : public Call {
public:
    WorldCall(Run& run, Term goal, const Progress& resumed)
        : Call(run.program, run.heap(), goal, resumed.term, run.judged),
          run_(run),
          clauses_left_(resumed.clauses) {}

    bool unify(Term left, Term right) override { return run_.bindings.unify(left, right); }
    bool unifiable(Term left, Term right) override { return run_.unifiable(left, right); }
    bool unify_with_occurs_check(Term left, Term right) override {
        const OccursCheck usual = std::exchange(bindings().occurs_check, OccursCheck::on);
        const bool unified = unify(left, right);
        bindings().occurs_check = usual;
        return unified;
    }

    void retry(Term progress) override { leave({progress, {}}); }
    /// As `retry` and `progress`, for a built-in that goes through clauses.
    void retry_with(const Cursor& clauses) { leave({{}, clauses}); }
    const Cursor& clauses_left() const { return clauses_left_; }

    std::size_t room() const override {
        const std::size_t budget = run_.bindings.heap.capacity_bytes();
        return budget - std::min(budget, run_.bindings.bytes() + run_.bytes_beside_heap());
    }

    Bindings& bindings() { return run_.bindings; }
    World& world() { return run_.world; }
    const Syntax& syntax() const { return run_.world.syntax(); }
    Environment& environment() { return world().environment(); }
    std::uint64_t steps() const { return run_.steps; }
    Term assignments() const { return run_.assignments; }
    void add_guard(Term cleanup) { run_.add_guard(cleanup); }
    bool release_guard() { return run_.release_guard(); }
    Term value_of(Term expression) {
        return evaluate(expression, program(), heap(), &environment().chance);
    }

    /// What it has asked to be called again with, and the bindings at that moment.
    Progress rest;
    Mark before = {};
    /// Cleared where the checker knows the result, and a copy of it would say less.
    bool reported = true;

private:
    void leave(const Progress& progress) {
        rest = progress;
        before = bindings().mark();
        bindings().protect(before.heap);
    }

    Run& run_;
    Cursor clauses_left_;
};

}  // namespace semrun::prolog
