#pragma once

#include <map>
#include <set>

#include "semantics/derivation/step.h"
#include "semrun/analysis/forecast/builtins.h"

namespace semrun::forecast {

/// Runs the clauses of the database on shapes, depth first, and keeps a table of what each call may do.
///
/// A call in the table is first believed to do nothing for ever, and the belief is widened until the
/// clauses, run under the beliefs, do no more than is believed. Each belief then holds of the real calls,
/// by induction on the number of their steps: all that it excludes would happen at some step. A call that
/// is like one of its ancestors, and no smaller, is joined with it, which keeps the table small.
///
/// It throws Unforeseeable, PrologError, NeedsChance or OutOfMemory where it gives up, and is then spent.
class Interpreter {
public:
    Interpreter(World& world, Builtins& builtins, Shapes& shapes, Selection selection,
                Likeness likeness)
        : world_(world),
          builtins_(builtins),
          shapes_(shapes),
          selection_(selection),
          likeness_(likeness) {}

    /// Of a goal that is no connective.
    const Behaviour& behaviour_of(Shape goal) { return entry_for(goal, nullptr).belief; }
    /// Of a list of goals, which is all that is left to prove. It gives up at a cut among them.
    Behaviour behaviour_of_all(Shape goals);

private:
    struct Entry {
        Shape goal;
        const Entry* parent;  ///< that first made the call
        std::size_t index;
        std::uint64_t key;
        std::size_t size;
        Behaviour belief = {};
        std::set<std::size_t> callers = {};
    };
    /// One run through the clauses of an entry, or with none, through what is left of the query.
    struct Pass {
        const Entry* entry;
        std::uint8_t closed =
            0;  ///< a bit for each of the first arguments whose spine is all there
        std::map<Shape, Behaviour> known = {};
    };
    /// A scene of its own for a pass's head and the goals that are left to it.
    struct State {
        Scene scene;
        Term head;
        Term goals;
    };

    Entry& entry_for(Shape goal, const Entry* caller);
    Shape generalized(Shape goal, const Entry* caller);
    void revise(Entry& entry);
    std::map<std::uint64_t, Shape> joined(const std::vector<Shape>& successes);

    Behaviour define(Pass& pass);
    Behaviour by_cases(Pass& pass, Shape goal, const Procedure& procedure, std::size_t from);
    Behaviour by_clauses(Pass& pass, Shape goal, const Procedure& procedure);
    Term called(Term goal, Meaning meaning, Scene& scene) const;

    State thaw(Shape state);
    Behaviour run(Pass& pass, State& state);
    Behaviour run_if(Truth truth, Pass& pass, State& state);
    Behaviour run_side(Pass& pass, Shape state, std::size_t side);
    Behaviour step(Pass& pass, State& state, Term goal);
    Term plain(Term goal, Scene& scene) const;
    Behaviour call(Pass& pass, Shape state);
    Behaviour follow(Pass& pass, Shape state, Shape success);
    Meaning meaning_of(Term goal) const;
    OccursCheck occurs_check() const { return world_.syntax().flags.occurs_check; }

    World& world_;
    Builtins& builtins_;
    Shapes& shapes_;
    Selection selection_;
    Likeness likeness_;
    std::deque<Entry> entries_;
    std::map<Shape, Entry*> by_goal_;
    std::set<std::size_t> doubtful_;
    int depth_ = 0;  ///< of the recursion, which is bounded
};

}  // namespace semrun::forecast
