#pragma once

#include "machines/builtins/solve.h"
#include "machines/fixpoint/bodies.h"
#include "machines/fixpoint/interpretation.h"
#include "machines/shared/alternatives.h"
#include "machines/shared/run.h"

namespace semrun::fixpoint {

/// Finds the instances of one body that hold in the atoms up to a given one, and use that one at a
/// certain goal and at none before it. So each combination of atoms is tried once in a whole run.
///
/// Bottom up, the order of subgoals means nothing. A test goes as soon as it can be evaluated, and of
/// the atoms that with the fewest candidates. A built-in that has several solutions goes last.
class Join {
public:
    enum class Progress : std::uint8_t { searching, found, done };

    Join(Run& run, Interpretation& atoms) : run_(run), atoms_(atoms), choices_(run.bindings) {}

    /// Empties the heap.
    void start(const Occurrence& occurrence, AtomNumber given);
    /// Does a little of the search. Throws Uncaught if all of a body holds but for a goal that
    /// cannot be evaluated.
    Progress advance();

    // Of the instance that was just found.
    const Clause& clause() const { return *body_->clause; }
    Term head() const { return instance_of(clause().head()); }
    /// A list in the order of the body: the number of each atom, 1 or 2 for the side of each ∨, and
    /// the solution of each built-in that is a function.
    Term premises() const;

    /// A measure of the time spent so far.
    std::uint64_t work() const { return work_; }
    std::size_t bytes() const { return choices_.bytes(); }
    void keep(Collector& collector);

private:
    /// An atom with the candidates that are left, a ∨ with its second side, or a built-in with its
    /// later solutions.
    struct Choice {
        PartIndex part;
        Candidates rest;
        Term agenda;
        Term progress = {};

        void keep(Collector& collector) {
            collector.keep(agenda);
            collector.keep(progress);
        }
    };

    const Part& part(PartIndex index) const { return body_->parts[index]; }
    Term instance_of(Term term) const { return Closure{term, values_}.build(run_.heap()); }
    void add(PartIndex index);
    void remove(PartIndex index);

    bool solve_one();
    std::optional<bool> test(PartIndex index);
    std::optional<Solved> rehearse(PartIndex index);
    bool generate();
    bool solve(PartIndex index, Term progress);
    bool choose(PartIndex index, Candidates candidates);
    bool use(PartIndex index, AtomNumber number);
    bool resume();
    [[noreturn]] void stuck();

    Run& run_;
    Interpretation& atoms_;
    const Body* body_ = nullptr;
    PartIndex given_at_ = 0;
    AtomNumber given_ = 0;
    Term values_;                        ///< of the clause's variables
    Term agenda_ = empty_stack;          ///< the parts that are still to be solved
    std::vector<std::uint32_t> chosen_;  ///< for each part that is solved, as in `premises`
    Alternatives<Choice> choices_;
    bool failed_ = true;
    std::uint64_t work_ = 0;
};

}  // namespace semrun::fixpoint
